import { expect, test } from 'vitest'
import { team } from './team.ts'

// Each plugin stands for a release of Vitest whose internals differ.
const FROZEN_CONFIG = '{ configureVitest: ({ vitest }) => void Object.freeze(vitest.config.sequence) }'
const RENAMED_GLOBAL = "{ transform: (code) => code.replaceAll('__vitest_worker__', '__renamed__') }"

test.for([
  ['scan', 'Vitest 5', FROZEN_CONFIG],
  ['drift', 'Vitest 5', FROZEN_CONFIG],
  ['scan', 'this Vitest', RENAMED_GLOBAL],
  ['drift', 'this Vitest', RENAMED_GLOBAL],
] as const)('%s does not blame the suite when it cannot hook into %s', async ([command, runner, plugin]) => {
  const config = `export default { plugins: [{ name: 'other-internals', ...${plugin} }] }`
  const run = team({
    fixtures: { me: { route: 'GET /me', res: {} } },
    config: { provider: 'api', consumers: ['web'] },
    tests: { 'api/a.test.js': "test('passes', () => {})", 'web/a.test.js': "test('passes', () => {})" },
    files: { 'api/vitest.config.js': config, 'web/vitest.config.js': config },
  })

  expect(await run(command)).toMatchObject({
    code: 2,
    output: expect.stringMatching(`This is a bug in Tallystick.*\\n.*is not compatible with ${runner}`),
  })
})

import { expect, test } from 'vitest'
import { team } from './team.ts'

test.for(['scan', 'drift'])(
  '%s does not blame the suite for a Vitest it cannot hook into',
  async (command) => {
    const run = team({
      fixtures: { me: { route: 'GET /me', res: {} } },
      config: { provider: 'api', consumers: ['web'] },
      tests: { 'api/a.test.js': "test('passes', () => {})", 'web/a.test.js': "test('passes', () => {})" },
      files: {
        // Stands for a release of Vitest whose internals differ.
        'api/vitest.config.js': `export default {
        plugins: [{ name: 'freeze', configureVitest: ({ vitest }) => void Object.freeze(vitest.config.sequence) }],
      }`,
      },
    })

    expect(await run(command)).toMatchObject({
      code: 2,
      output: expect.stringMatching(/This is a bug in Tallystick.*is not compatible with Vitest 5/s),
    })
  },
)

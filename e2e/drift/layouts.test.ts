import { readdirSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import type { SampleRunner } from './runners/runner.ts'
import { vitest2, vitest3, vitest4, vitest5 } from './runners/vitest.ts'
import { runDrift } from './support/run-drift.ts'
import { sampleWorkspace } from './support/sample-workspace.ts'

const config = (options: object) => `export default ${JSON.stringify({ test: options })}`
const sides = (provider: unknown, ...consumers: unknown[]) =>
  `export default ${JSON.stringify({ fixtures: 'fixtures', provider, consumers })}`

/** Passes only with `globals`, and only in the working folder that has `landmark`. */
const pings = (landmark = 'package.json') => `
  import { accessSync, writeFileSync } from 'node:fs'
  import { ping } from '../fixtures/ping.fixture.mjs'
  test('pings', () => {
    accessSync('${landmark}')
    writeFileSync(process.env.SAMPLE_STATE + '/' + import.meta.url.split('/').slice(-2).join(' '), '')
    expect(ping.res).toBe('pong')
  })`
const FOREIGN = `throw new Error('This file is not of the side that ran it.')`
const PROJECTS = ['web', 'web-admin'].map((root) => ({ test: { name: root, root, globals: true } }))
const SIBLINGS = { 'web/own.test.js': pings('fixtures'), 'web-admin/other.test.js': FOREIGN }

const LAYOUTS: [name: string, runners: SampleRunner[], files: Record<string, string>][] = [
  [
    'the projects of a root config',
    [vitest5, vitest3],
    { ...SIBLINGS, 'vitest.config.js': config({ projects: PROJECTS }) },
  ],
  ['a root workspace file', [vitest2], { ...SIBLINGS, 'vitest.workspace.json': JSON.stringify(PROJECTS) }],
  [
    'a plain root config, in the folder where its own script would run',
    [vitest5],
    {
      ...SIBLINGS,
      'vitest.config.js': config({ globals: true }),
      'web/package.json': '{ "type": "module", "scripts": { "test": "vitest" } }',
      'web/own.test.js': pings('own.test.js'),
    },
  ],
  [
    'its own folder, where the root config has none of its files',
    [vitest5, vitest2],
    {
      'vitest.config.js': config({ globals: true, include: ['*.test.js'] }),
      'web/own.test.js': `import { expect, test } from 'vitest'\n${pings('own.test.js')}`,
    },
  ],
  [
    'its args',
    [vitest5, vitest2],
    {
      'tallystick.config.ts': sides({
        dir: 'web',
        args: ['--config', 'contract.js', '--coverage', '--exclude', '**/own-slow*', 'own'],
      }),
      'web/contract.js': config({ globals: true }),
      'web/own.test.js': pings(),
      'web/own-slow.test.js': FOREIGN,
      'web/other.test.js': FOREIGN,
    },
  ],
  [
    'the project that its args name',
    [vitest4],
    {
      ...SIBLINGS,
      'tallystick.config.ts': sides({ dir: '.', args: ['--project', 'web'] }),
      'vitest.config.js': config({ projects: PROJECTS }),
    },
  ],
]

function layOut(runner: SampleRunner, files: Record<string, string>) {
  const workspace = sampleWorkspace([], { runner })
  workspace.write('tallystick.config.ts', sides('web'))
  workspace.write('fixtures/ping.fixture.mjs', `export const ping = { res: 'pong' }`)
  workspace.write('web/package.json', '{ "type": "module" }')
  for (const [file, text] of Object.entries(files)) workspace.write(file, text)
  return workspace
}

async function failingOf({ start }: ReturnType<typeof layOut>) {
  const { ended, stdout } = start('check', '--json')
  const { output } = await ended
  expect(stdout(), output).not.toBe('')
  const findings: { code: string; message: string }[] = JSON.parse(stdout()).findings
  return findings.filter(({ code }) => code === 'failing').map(({ message }) => message)
}

test.for(
  LAYOUTS.flatMap(([name, runners, files]) =>
    runners.map((runner) => [name, runner.name, runner, files] as const),
  ),
)('check and drift run a side by %s, on %s', async ([, , runner, files]) => {
  const workspace = layOut(runner, files)

  expect(await failingOf(workspace)).toEqual([])
  expect(readdirSync(workspace.state)).toEqual(['web own.test.js'])
  const { mutants } = await runDrift(workspace)
  expect(mutants.map(({ caughtBy }) => caughtBy.length)).toEqual([1])
})

test('a side at the root is not credited with the tests of a side inside it', async () => {
  const workspace = layOut(vitest5, {
    'tallystick.config.ts': sides({ dir: '.', name: 'api' }, 'web'),
    'vitest.config.js': config({ globals: true }),
    'src/lenient.test.js': pings().replace(`toBe('pong')`, 'toBeDefined()'),
    'web/own.test.js': pings(),
  })
  expect((await runDrift(workspace)).verdicts).toEqual({ 'ping retype res': ['web'] })

  workspace.write('web/other.test.js', FOREIGN)
  expect(await failingOf(workspace)).toEqual([expect.stringMatching(/^web: /)])
})

test.for(['1.6.1', '2.0.5'])('check and drift refuse Vitest %s by name', async (version) => {
  const workspace = layOut(vitest5, {})
  rmSync(join(workspace.root, 'node_modules/vitest'))
  workspace.write('node_modules/vitest/package.json', JSON.stringify({ version }))
  const refusal = expect.stringContaining(`web has Vitest ${version}, and Tallystick needs 2.1 or later.`)

  expect(await failingOf(workspace)).toEqual([refusal])
  expect(await workspace.startDrift().ended).toMatchObject({ code: 2, output: refusal })
})

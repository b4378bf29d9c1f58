import { globSync } from 'node:fs'
import { join } from 'node:path'
import { copyOf, installed, makeFolder, makeWorkspace } from '../../support/workspace.ts'
import type { SampleRunner } from '../runners/runner.ts'
import { vitest5 } from '../runners/vitest.ts'

export const SAMPLES = join(import.meta.dirname, '../samples')
const INSTALLED = ['@testing-library', 'jsdom', 'msw', 'react', 'react-dom']

export type SampleWorkspace = ReturnType<typeof sampleWorkspace>
export type SampleOptions = { runner?: SampleRunner; env?: NodeJS.ProcessEnv }

interface Report {
  testResults: {
    name: string
    status: string
    assertionResults: { title: string; status: string; failureMessages: string[] }[]
  }[]
}

/** Lays folders of `samples/` over each other, in a workspace that has the toolkit only if the runner's packages do. */
export function sampleWorkspace(samples: string[], { runner = vitest5, env }: SampleOptions = {}) {
  const state = makeFolder()
  const workspace = makeWorkspace({}, { ...runner.env, ...env, SAMPLE_STATE: state })
  const { root, has, read, write, node, start } = workspace
  const writeScript = (file: string, source: string) => write(file, runner.rewrite?.(source) ?? source)

  function addSample(sample: string, folder = '.') {
    write(folder, copyOf(join(SAMPLES, sample)))
    const scripts = globSync('**/*.js', { cwd: join(SAMPLES, sample) }).map((file) => join(folder, file))
    for (const file of scripts) writeScript(file, read(file))
  }

  /** Gives a folder the manifest and the runner's config that a side's settings ask for. */
  function configure(folder: string, side = folder) {
    write(`${folder}/package.json`, runner.manifest)
    const settings = has(`${side}/settings.json`) ? JSON.parse(read(`${side}/settings.json`)) : {}
    for (const [name, text] of Object.entries(runner.configs(settings))) {
      if (!has(`${folder}/${name}`)) write(`${folder}/${name}`, text)
    }
  }

  for (const sample of samples) addSample(sample)
  const packages = { ...Object.fromEntries(INSTALLED.map((name) => [name, 'e2e'])), ...runner.packages }
  for (const [link, target] of Object.entries(installed(packages))) write(link, target)
  const sides = ['api', 'web', 'app'].filter(has)
  const config = {
    fixtures: 'fixtures',
    provider: sides[0],
    consumers: has('app') ? ['app'] : sides.slice(1),
  }
  write('tallystick.config.ts', `export default ${JSON.stringify(config)}`)
  write('package.json', runner.manifest)
  for (const side of sides) configure(side)

  const [program, ...suiteArgs] = runner.suite
  const startSuite = (side: string, ...args: string[]) =>
    node(side, join(root, 'node_modules', program), ...suiteArgs, ...args)

  return {
    ...workspace,
    /** Where samples keep what must outlast a process. */
    state,
    runner,
    sides,
    /** Writes an ES module in the runner's dialect. */
    writeScript,
    addSample,
    startDrift: (...args: string[]) => start('drift', ...args),
    startSuite,
    /** Runs all the tests below a folder, with the settings of `side`, to the runner's JSON report. */
    async reportOn(folder: string, { side = folder, args = [] as string[] } = {}): Promise<Report> {
      configure(folder, side)
      const { output } = await startSuite(folder, ...runner.reporting, ...args).ended
      if (!has(`${folder}/report.json`)) throw new Error(output)
      return JSON.parse(read(`${folder}/report.json`))
    },
  }
}

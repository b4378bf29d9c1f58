import {
  cpSync,
  existsSync,
  globSync,
  mkdirSync,
  readFileSync,
  realpathSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { launch } from '../../support/launch.ts'
import { ROOT } from '../../support/root.ts'
import { tempDir } from '../../support/temp-dir.ts'
import type { SampleRunner } from '../runners/runner.ts'
import { vitest5 } from '../runners/vitest.ts'

const INSTALLED = ['@testing-library', 'jsdom', 'msw', 'react', 'react-dom']

export type SampleWorkspace = ReturnType<typeof sampleWorkspace>
export type SampleOptions = { runner?: SampleRunner; env?: NodeJS.ProcessEnv }

/** Lays folders of `samples/` over each other, in a workspace that has the toolkit only if the runner's packages do. */
export function sampleWorkspace(samples: string[], { runner = vitest5, env }: SampleOptions = {}) {
  const home = realpathSync(tempDir())
  const [root, temp, state] = [join(home, 'my project'), join(home, 'temp files'), join(home, 'state')]
  for (const folder of [join(root, 'node_modules'), temp, state]) mkdirSync(folder, { recursive: true })
  for (const name of samples) cpSync(join(import.meta.dirname, '../samples', name), root, { recursive: true })

  const has = (file: string) => existsSync(join(root, file))
  const read = (file: string) => readFileSync(join(root, file), 'utf8')
  function write(file: string, text: string) {
    mkdirSync(dirname(join(root, file)), { recursive: true })
    writeFileSync(join(root, file), text)
  }
  const writeScript = (file: string, source: string) => write(file, runner.rewrite?.(source) ?? source)
  for (const file of globSync('**/*.js', { cwd: root })) writeScript(file, read(file))

  const packages = { ...Object.fromEntries(INSTALLED.map((name) => [name, 'e2e'])), ...runner.packages }
  for (const [name, from] of Object.entries(packages)) {
    const link = join(root, 'node_modules', name)
    mkdirSync(dirname(link), { recursive: true })
    symlinkSync(resolve(ROOT, from, 'node_modules', name), link)
  }

  const sides = ['api', 'web', 'app'].filter(has)
  const config = {
    fixtures: 'fixtures',
    provider: sides[0],
    consumers: has('app') ? ['app'] : sides.slice(1),
  }
  write('tallystick.config.ts', `export default ${JSON.stringify(config)}`)
  write('package.json', JSON.stringify(runner.manifest))
  function configure(side: string) {
    write(`${side}/package.json`, JSON.stringify(runner.manifest))
    const settings = has(`${side}/settings.json`) ? JSON.parse(read(`${side}/settings.json`)) : {}
    for (const [name, text] of Object.entries(runner.configs(settings))) {
      if (!has(`${side}/${name}`)) write(`${side}/${name}`, text)
    }
  }
  sides.forEach(configure)
  const [program, ...suiteArgs] = runner.suite

  const node = (folder: string, ...args: string[]) =>
    launch(process.execPath, args, {
      cwd: join(root, folder),
      env: { ...runner.env, ...env, TMPDIR: temp, SAMPLE_STATE: state, NO_COLOR: '1' },
    })
  const start = (...args: string[]) => node('.', join(ROOT, 'packages/tallystick/bin/tallystick.js'), ...args)
  const startSuite = (side: string, ...args: string[]) =>
    node(side, join(root, 'node_modules', program), ...suiteArgs, ...args)

  return {
    root,
    /** The system's temporary folder, to all that runs here. */
    temp,
    /** Where samples keep what must outlast a process. */
    state,
    sides,
    read,
    write,
    /** Writes an ES module in the runner's dialect. */
    writeScript,
    start,
    startDrift: (...args: string[]) => start('drift', ...args),
    startSuite,
    /** Runs all the tests below a folder, to the runner's JSON report. */
    async reportOn(folder: string) {
      configure(folder)
      const { output } = await startSuite(folder, ...runner.reporting).ended
      if (!has(`${folder}/report.json`)) throw new Error(output)
      return JSON.parse(read(`${folder}/report.json`))
    },
  }
}

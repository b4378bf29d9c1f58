import { cpSync, existsSync, mkdirSync, realpathSync, symlinkSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { launch } from '../../support/launch.ts'
import { ROOT } from '../../support/root.ts'
import { tempDir } from '../../support/temp-dir.ts'

const INSTALLED = ['@testing-library', 'jsdom', 'msw', 'react', 'react-dom']
const VITEST_HOMES = { 4: 'e2e/drift/vitest-4', 5: 'e2e' }

export type SampleWorkspace = ReturnType<typeof sampleWorkspace>
export type SampleOptions = { vitest?: 4 | 5; env?: NodeJS.ProcessEnv }

/** Lays folders of `samples/` over each other, in a workspace where the toolkit is not installed. */
export function sampleWorkspace(samples: string[], { vitest = 5, env }: SampleOptions = {}) {
  const home = realpathSync(tempDir())
  const [root, temp, state] = [join(home, 'my project'), join(home, 'temp files'), join(home, 'state')]
  for (const folder of [join(root, 'node_modules'), temp, state]) mkdirSync(folder, { recursive: true })
  for (const name of samples) cpSync(join(import.meta.dirname, '../samples', name), root, { recursive: true })

  const install = (name: string, from: string) =>
    symlinkSync(join(ROOT, from, 'node_modules', name), join(root, 'node_modules', name))
  for (const name of INSTALLED) install(name, 'e2e')
  install('vitest', VITEST_HOMES[vitest])

  function write(file: string, text: string) {
    mkdirSync(dirname(join(root, file)), { recursive: true })
    writeFileSync(join(root, file), text)
  }

  const sides = ['api', 'web'].filter((side) => existsSync(join(root, side)))
  const config = { fixtures: 'fixtures', provider: sides[0], consumers: sides.slice(1) }
  write('tallystick.config.ts', `export default ${JSON.stringify(config)}`)
  for (const folder of ['.', ...sides]) write(`${folder}/package.json`, '{ "type": "module" }')

  const node = (folder: string, ...args: string[]) =>
    launch(process.execPath, args, {
      cwd: join(root, folder),
      env: { ...env, TMPDIR: temp, SAMPLE_STATE: state, NO_COLOR: '1' },
    })

  return {
    root,
    /** The system's temporary folder, to all that runs here. */
    temp,
    /** Where samples keep what must outlast a process. */
    state,
    sides,
    write,
    startDrift: (...args: string[]) =>
      node('.', join(ROOT, 'packages/tallystick/bin/tallystick.js'), 'drift', ...args),
    startSuite: (side: string) => node(side, join(root, 'node_modules/vitest/vitest.mjs'), 'run'),
  }
}

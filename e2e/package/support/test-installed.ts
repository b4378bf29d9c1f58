import { cpSync, existsSync, lstatSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, expect, test } from 'vitest'
import { ROOT } from '../../support/root.ts'
import { copyOf, makeFolder } from '../../support/workspace.ts'
import { copySample, expectToCatchDrift } from './catches-drift.ts'
import { install } from './install.ts'
import { toolkitManifest } from './manifests.ts'
import { mustRun, run } from './run.ts'

const NATIVE_HEADER = /^(7f454c46|cffaedfe|cafebabe|4d5a9000|0061736d)$/
const tool = (folder: string, name: string) => join(ROOT, folder, 'node_modules/.bin', name)

type Setup = { cwd: string; node: string; source: () => string; peers: string[] }

/** What holds for the package however it was installed. It is alone in `cwd`, with none of its peers. */
export function testInstalled({ cwd, node, source, peers }: Setup) {
  const modules = join(cwd, 'node_modules')
  beforeAll(() => install({ cwd, node }, source()), 600_000)

  test('takes under 6 MB with its dependencies, none of it native code', () => {
    const files = readdirSync(modules, { recursive: true, encoding: 'utf8' }).filter((file) =>
      lstatSync(join(modules, file)).isFile(),
    )
    const contents = files.map((file) => readFileSync(join(modules, file)))
    expect(files).toEqual(
      expect.arrayContaining(['tallystick/LICENSE', 'tallystick/README.md', 'jiti/package.json']),
    )
    expect(contents.reduce((sum, { length }) => sum + length, 0)).toBeLessThan(6_000_000)
    expect(files.filter((_, i) => NATIVE_HEADER.test(contents[i]?.toString('hex', 0, 4) ?? ''))).toEqual([])
    expect(files.filter((file) => /\.(node|gyp)$/.test(file))).toEqual([])
  })

  test('is clean under publint and Are The Types Wrong', () => {
    const place = { cwd: makeFolder({ package: copyOf(join(modules, 'tallystick')) }) }
    mustRun(place, 'tar', '-czf', 'installed.tgz', 'package')
    expect(mustRun(place, tool('e2e', 'publint'), 'run', 'installed.tgz', '--strict')).toContain('All good!')
    mustRun(place, tool('e2e', 'attw'), 'installed.tgz', '--no-definitely-typed')
  })

  test('loads and type-checks without any peer, from ES modules and CommonJS', () => {
    const entries = Object.keys(toolkitManifest.exports)
      .filter((path) => !/msw|test-runner|\.json$/.test(path))
      .map((path) => `tallystick${path.slice(1)}`)
    const outsideJest = entries.filter((entry) => !entry.includes('jest'))
    const reexport = (entry: string, i: number) => `export * as entry${i} from '${entry}'\n`
    const files = {
      'entries.mjs': outsideJest.map(reexport),
      'entries.cjs': outsideJest.map((entry) => `require('${entry}')\n`),
      'entries.mts': entries.map(reexport),
      'entries.cts': entries.map(reexport),
    }
    mkdirSync(join(cwd, 'src'))
    for (const [name, lines] of Object.entries(files)) writeFileSync(join(cwd, 'src', name), lines.join(''))
    mustRun({ cwd }, node, 'src/entries.mjs')
    mustRun({ cwd }, node, '--no-experimental-require-module', 'src/entries.cjs')
    const types = ['--types', 'node', '--typeRoots', join(ROOT, 'node_modules/@types')]
    const options = ['--noEmit', '--strict', '--module', 'nodenext', '--skipLibCheck', 'false', ...types]
    mustRun({ cwd }, tool('.', 'tsc'), ...options, 'src/entries.mts', 'src/entries.cts')
  })

  /** The sample, copied over whatever an earlier test changed in its files. Its packages are installed for the first test that asks. */
  function vitestWorkspace() {
    const place = { cwd: join(cwd, '../sample workspace'), node }
    const isNew = !existsSync(place.cwd)
    if (isNew) cpSync(cwd, place.cwd, { recursive: true, verbatimSymlinks: true })
    copySample(place.cwd, 'vitest')
    if (isNew) install(place, ...peers)
    return place
  }

  test('catches a drift in a workspace on Vitest', () => expectToCatchDrift(vitestWorkspace()))

  test('goes on after a mutant has killed its worker', () => {
    const place = vitestWorkspace()
    writeFileSync(
      join(place.cwd, 'apps/web/notes.test.ts'),
      `import { test } from 'vitest'
import { createNoteFixture } from '../../fixtures/note.fixture'
test('dies', () => void ('title' in createNoteFixture.res || process.kill(process.pid, 'SIGKILL')))`,
    )
    const { mutants, notes } = JSON.parse(
      run(place, 'node_modules/.bin/tallystick', 'drift', '--json').stdout,
    )

    expect(mutants).toContainEqual(
      expect.objectContaining({ kind: 'rename', path: 'res.title', caughtBy: ['api', 'web'] }),
    )
    expect(notes).toEqual([])
  })
}

import { cpSync, lstatSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, expect, test } from 'vitest'
import { ROOT } from '../../support/root.ts'
import { tempDir } from '../../support/temp-dir.ts'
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

  test('takes under 5 MB with its dependencies, none of it native code', () => {
    const files = readdirSync(modules, { recursive: true, encoding: 'utf8' }).filter((file) =>
      lstatSync(join(modules, file)).isFile(),
    )
    const contents = files.map((file) => readFileSync(join(modules, file)))
    expect(files).toEqual(
      expect.arrayContaining(['tallystick/LICENSE', 'tallystick/README.md', 'jiti/package.json']),
    )
    expect(contents.reduce((sum, { length }) => sum + length, 0)).toBeLessThan(5_000_000)
    expect(files.filter((_, i) => NATIVE_HEADER.test(contents[i]?.toString('hex', 0, 4) ?? ''))).toEqual([])
    expect(files.filter((file) => /\.(node|gyp)$/.test(file))).toEqual([])
  })

  test('is clean under publint and Are The Types Wrong', () => {
    const place = { cwd: tempDir() }
    cpSync(join(modules, 'tallystick'), join(place.cwd, 'package'), { recursive: true })
    mustRun(place, 'tar', '-czf', 'installed.tgz', 'package')
    expect(mustRun(place, tool('e2e', 'publint'), 'run', 'installed.tgz', '--strict')).toContain('All good!')
    mustRun(place, tool('e2e', 'attw'), 'installed.tgz', '--profile=esm-only', '--no-definitely-typed')
  })

  test('loads and type-checks without MSW and Vitest', () => {
    const entries = Object.keys(toolkitManifest.exports).filter((path) => !/msw|\.json$/.test(path))
    const imports = entries.map((path, i) => `export * as entry${i} from 'tallystick${path.slice(1)}'\n`)
    mkdirSync(join(cwd, 'src'))
    writeFileSync(join(cwd, 'src/entries.mjs'), imports.join(''))
    writeFileSync(join(cwd, 'src/entries.ts'), imports.join(''))
    mustRun({ cwd }, node, 'src/entries.mjs')
    const types = ['--types', 'node', '--typeRoots', join(ROOT, 'node_modules/@types')]
    const options = ['--noEmit', '--strict', '--module', 'nodenext', '--skipLibCheck', 'false', ...types]
    mustRun({ cwd }, tool('.', 'tsc'), ...options, 'src/entries.ts')
  })

  test('finds the hole in a sample workspace, with check and with drift', () => {
    const place = { cwd: join(cwd, '../sample workspace'), node }
    cpSync(cwd, place.cwd, { recursive: true, verbatimSymlinks: true })
    cpSync(join(import.meta.dirname, '../sample'), place.cwd, { recursive: true })
    install(place, ...peers)
    const tallystick = (command: string) => {
      const { status, stdout, output } = run(place, 'node_modules/.bin/tallystick', command, '--json')
      expect(status, output).toBe(1)
      return JSON.parse(stdout)
    }

    expect(tallystick('check').findings).toMatchObject([{ code: 'unused', error: 'untitled' }])

    const mutants: { kind: string; path: string; caughtBy: string[]; ok: boolean }[] =
      tallystick('drift').mutants
    const caught = (list: typeof mutants) =>
      list.map(({ kind, path, caughtBy }) => `${kind} ${path}: ${caughtBy}`)
    expect(caught(mutants.filter(({ ok }) => !ok)).sort()).toEqual([
      'rename errors.untitled.res.code: api',
      'rename res.pinned: api',
    ])
    expect(caught(mutants)).toEqual(
      expect.arrayContaining(['rename req.title: api,web', 'rename res.title: api,web']),
    )
  })
}

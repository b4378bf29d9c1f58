import { createHash } from 'node:crypto'
import { existsSync, readFileSync, statSync } from 'node:fs'
import { basename, dirname, join, resolve, sep } from 'node:path'
import { isDeepStrictEqual } from 'node:util'
import { globSync } from 'tinyglobby'
import { attempt } from '../../contract/errors.ts'
import type { Fixture } from '../../contract/fixture.ts'
import { operationName } from '../../contract/graphql/read-operation.ts'
import { parseRoute } from '../../contract/routes/route.ts'
import { acceptFixture } from '../../contract/validate/validate-fixture.ts'
import { type Exports, importModules } from '../../files/import-modules.ts'
import { ancestors, realPath } from '../../files/paths.ts'
import { readDocument } from '../../files/read-document.ts'
import { BASELINE_FILE } from '../../workspace/baseline.ts'
import type { LoadedFixture } from '../../workspace/fixtures/load-fixtures.ts'
import { CONFIG_FILES } from '../../workspace/open-workspace.ts'

/** What is installed, and what tools write down as they run. */
const NO_INPUT = [
  '**/{node_modules,.git,.turbo,.nx,.next,.cache}/**',
  '**/{*.log,*.tsbuildinfo,.git,.eslintcache,.DS_Store}',
]
const REPORT_FOLDERS = ['coverage', 'reports', 'test-results', 'playwright-report']
const CODE = /\.[cm]?[jt]sx?$/
/** A larger file counts by its size and time. */
const MOST_BYTES = 2 ** 25

/**
 * Every file that a test may depend on, by its path. No runner sees a native `require`, a global set-up, a spawned
 * server or a file that is read, so that is the whole workspace, with what git ignores, such as a build or `.env`.
 */
export function digestWorkspace(root: string, sideDirs: readonly string[]): Map<string, string> {
  const sides = sideDirs.flatMap((dir) => (existsSync(dir) ? realPath(dir) : []))
  const folders = [root, ...sides.filter((dir) => !`${dir}${sep}`.startsWith(root + sep))]
  const isPackage = (dir: string): boolean =>
    dir === root || sides.includes(dir) || existsSync(join(dir, 'package.json'))
  const isReport = (file: string, top: string): boolean =>
    !CODE.test(file) &&
    ancestors(dirname(file)).some(
      (dir) => dir.length > top.length && REPORT_FOLDERS.includes(basename(dir)) && isPackage(dirname(dir)),
    )
  // The config counts by its value, and the baseline is applied afresh.
  const ours = [...CONFIG_FILES, BASELINE_FILE].map((name) => join(root, name))
  const files = folders.flatMap((top) => listFiles(top).filter((file) => !isReport(file, top)))
  return new Map(files.filter((file) => !ours.includes(file)).map((file) => [file, digestFile(file)]))
}

export function listFiles(cwd: string): string[] {
  return globSync('**', { cwd, dot: true, ignore: NO_INPUT })
    .map((file) => resolve(cwd, file))
    .sort()
}

export function digestFile(file: string): string {
  try {
    const stats = statSync(file)
    return digest(
      stats.isFile() && stats.size <= MOST_BYTES ? readFileSync(file) : [stats.size, stats.mtimeMs],
    )
  } catch {
    return 'unreadable'
  }
}

/** A short name for bytes, or for a value by its JSON. */
export function digest(value: unknown): string {
  const bytes = value instanceof Uint8Array ? value : JSON.stringify([value])
  return createHash('sha256').update(bytes).digest('base64url').slice(0, 16)
}

interface FixtureDigests {
  /** By the number that the probe knows a fixture by: its value, and those that a mock could serve in its place. */
  values: string[]
  /** Used in place of a fixture file's text: a digest of its exports, without the fixtures' values. */
  files: Map<string, string>
}

/** If fixture files counted by their text, as others do, one changed fixture would outdate every result. */
export async function digestFixtures(
  loaded: readonly LoadedFixture[],
  root: string,
): Promise<FixtureDigests> {
  const fixtures = loaded.map(({ value }) => acceptFixture(value))
  const summaries = fixtures.map(summarize)
  const values = summaries.map((one) =>
    digest([one.value, summaries.filter((other) => mayCompete(one, other)).map(({ value }) => value)]),
  )

  const paths = [...new Set(loaded.map(({ file }) => resolve(root, file)))]
  const scripts = paths.filter((path) => !/\.json$/i.test(path))
  const modules = await importModules(scripts, root)
  const files = new Map<string, string>()
  for (const path of paths) {
    const exports = modules.get(path) ?? ((await readDocument(path)) as Exports)
    const rest = Object.entries(exports).map(([name, value]) => {
      const id = loaded.findIndex((each) => each.exportName === name && resolve(root, each.file) === path)
      // A mock routes among all fixtures, even those that no test reads.
      return id < 0 ? [name, value] : [name, id, fixtures[id]?.route ?? '', fixtures[id]?.name ?? '']
    })
    if (isData(rest)) files.set(path, digest(rest))
  }
  return { values, files }
}

interface Summary {
  value: string
  route: ReturnType<typeof parseRoute>
  operation: string | undefined
}

function summarize(fixture: Fixture): Summary {
  return { value: digest(fixture), route: parseRoute(fixture.route ?? ''), operation: operationName(fixture) }
}

/** Whether one request could fit both. */
function mayCompete({ route, operation }: Summary, other: Summary): boolean {
  if (operation && other.operation && operation !== other.operation) return false
  if (route === undefined || route.method !== other.route?.method) return false
  const { segments } = other.route
  return (
    route.segments.length === segments.length &&
    route.segments.every(({ param, text }, i) => param || segments[i]?.param || text === segments[i]?.text)
  )
}

/** A value that is not data, such as a function, can be compared only by its file's text. */
function isData(value: unknown): boolean {
  return attempt(() => isDeepStrictEqual(JSON.parse(JSON.stringify(value)), value)) ?? false
}

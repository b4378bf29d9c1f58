import { spawnSync } from 'node:child_process'
import { basename, dirname, join, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { validateFixture } from 'tallystick'
import { checkSchemas } from '../../packages/tallystick/src/check/check-schemas.ts'
import { inspectFixtures } from '../../packages/tallystick/src/check/inspect-fixtures.ts'
import { isArray, isObject, own } from '../../packages/tallystick/src/contract/json.ts'
import { importModules } from '../../packages/tallystick/src/files/import-modules.ts'
import { readDocument } from '../../packages/tallystick/src/files/read-document.ts'
import { loadSchemas } from '../../packages/tallystick/src/schemas/load-schemas.ts'
import { loadFixtures } from '../../packages/tallystick/src/workspace/fixtures/load-fixtures.ts'
import { makeFolder, onExit } from '../../packages/tallystick/test/support/make-folder.ts'

const BIN = fileURLToPath(new URL('../../packages/tallystick/bin/tallystick.js', import.meta.url))
const METHOD = /^(get|put|post|delete|options|head|patch|trace)$/i

export interface FileScore {
  total: number
  imported: number
  fixtures: number
  /** Of an OpenAPI document: where `schemas` finds that its own fixtures do not fit it. */
  mismatches?: string[]
  /** Why the file counts as a crash. */
  fault?: string
}

/** Imports one file through the built command, then loads what it wrote. */
export async function scoreFile(file: string): Promise<FileScore> {
  const total = countItems(await readDocument(file, { onRepeat: () => {} }))
  const failed = (fault: string): FileScore => ({ total, imported: 0, fixtures: 0, fault })
  const out = makeFolder({}, onExit)
  const args = [BIN, 'import', file, '--out', out, '--json']
  const run = spawnSync(process.execPath, args, { encoding: 'utf8', maxBuffer: 2 ** 30, timeout: 120_000 })
  if (run.stdout === '') return failed(run.error?.message ?? run.stderr)
  const { written, items, skipped } = JSON.parse(run.stdout)
  if (run.status !== (written.length > 0 ? 0 : 2)) return failed(`exit ${run.status}: ${run.stderr}`)
  if (items.imported > total) return failed(`it claims ${items.imported} of ${total} items`)
  if (items.imported < total && skipped.length === 0) return failed('it dropped an item with no reason')
  if (written.length === 0) return { total, imported: 0, fixtures: 0 }

  const index = join(out, 'index.ts')
  const fixtures = Object.values((await importModules([index], out)).get(index) ?? {})
  if (fixtures.length !== written.length - 1)
    return failed('its index does not export a fixture for each file')
  const [problem] = fixtures.flatMap((fixture) => validateFixture(fixture))
  if (problem) return failed(problem.message)
  const mismatches = basename(dirname(file)) === 'openapi' ? await findMismatches(file, out) : []
  return { total, imported: items.imported, fixtures: fixtures.length, mismatches }
}

async function findMismatches(document: string, root: string): Promise<string[]> {
  const fixtures = await loadFixtures(root, root)
  const workspace = { root, fixtureSource: root, config: { schemas: resolve(document) } }
  const schemas = (await loadSchemas(workspace, fixtures, [])) ?? new Map()
  const { diagnostics, coverage } = await checkSchemas(inspectFixtures(fixtures), schemas)
  return [
    ...diagnostics.flatMap(({ code, fixture, path }) =>
      code === 'schema-mismatch' ? `${fixture} ${path}` : [],
    ),
    ...coverage.unchecked.flatMap(({ route, parts }) => (parts ? [] : `${route} pairs with no operation.`)),
  ]
}

/** Counted apart from the importers, so that an item which one overlooks still counts against it. */
function countItems(document: unknown): number {
  const lists = [
    own(document, 'interactions'),
    own(document, 'messages'),
    own(own(document, 'log'), 'entries'),
  ]
  const paths = own(document, 'paths')
  const operations = Object.values(isObject(paths) ? paths : {})
    .map((item) => follow(item, document))
    .flatMap((item) => (isObject(item) ? Object.keys(item).filter((key) => METHOD.test(key)) : []))
  return lists.filter(isArray).flat().length + operations.length
}

function follow(item: unknown, document: unknown): unknown {
  const reference = own(item, '$ref')
  if (typeof reference !== 'string') return item
  const keys = decodeURIComponent(reference).split('/').slice(1)
  return keys.reduce((value, key) => own(value, key.replaceAll('~1', '/').replaceAll('~0', '~')), document)
}

import { join } from 'node:path'
import { TallystickError } from '../../contract/errors.ts'
import { groupBy } from '../../contract/group-by.ts'
import { isArray, isObject, type JsonPath, jsonEqual, own, typeOf } from '../../contract/json.ts'
import { formatPath } from '../../contract/paths.ts'
import { readBytes } from '../../files/read-text.ts'
import { writeFiles } from '../../files/write-files.ts'
import type { LoadedFixture } from '../../workspace/fixtures/load-fixtures.ts'
import { applyEdits, below, type Change, idOf } from '../edit.ts'
import { Decisions } from './decisions.ts'
import { loadEdited } from './load-edited.ts'
import { Modules, readExport } from './modules.ts'
import { type ChangeEdit, editsOf, type Obstacle, Obstacles, pathsOf } from './obstacles.ts'
import { Rewriter } from './rewrite.ts'
import { type Use, Uses } from './uses.ts'

export interface EditedFile {
  /** From the root. For a link, the file that it leads to. */
  path: string
  before: string
  after: string
}

export interface EditedSources {
  files: EditedFile[]
  made: Change[]
  left: (Obstacle & { change: Change })[]
  /** As they load from the edited text. */
  fixtures: readonly LoadedFixture[]
}

type Result = Pick<EditedSources, 'files' | 'fixtures'>
type Workspace = { root: string; fixtureSource: string }

/**
 * Works out the source text for the changes, and writes nothing. The text counts only once it loads and every fixture
 * is then what `applyEdits` makes of it. Changes that prevent that are skipped, and the rest is tried again.
 */
export async function editSources(
  changes: readonly Change[],
  loaded: readonly LoadedFixture[],
  workspace: Workspace,
): Promise<EditedSources> {
  const modules = new Modules(workspace.root)
  const obstacles = new Obstacles()
  let made = [...changes]
  let result: Result | undefined
  while (made.length > 0 && !result) {
    result = await tryChanges(made, loaded, workspace, modules, obstacles)
    obstacles.leaveDependants(changes)
    made = changes.filter((change) => !obstacles.left.has(change))
  }
  const left = changes.flatMap((change) => {
    const obstacle = obstacles.left.get(change)
    return obstacle ? { change, ...obstacle } : []
  })
  return { files: [], fixtures: loaded, ...result, made, left }
}

/** Writes all of the files or none. Refuses if one is no longer as it was read. */
export function saveSources(root: string, files: readonly EditedFile[]): void {
  const stale = files.find(({ path, before }) => !Buffer.from(before).equals(readBytes(join(root, path))))
  if (stale)
    throw new TallystickError(
      `Nothing was written, because ${stale.path} changed during the run. Run this again.`,
    )
  const texts = files.map(({ path, after }) => ({ path, text: after }))
  writeFiles(root, texts)
}

/**
 * `Uses` finds the expressions behind each fixture's values, `Decisions` picks those that change, and `Rewriter` prints
 * them. Returns text that was loaded and checked, or else adds to `obstacles`, so that the attempts come to an end.
 */
async function tryChanges(
  changes: readonly Change[],
  loaded: readonly LoadedFixture[],
  workspace: Workspace,
  modules: Modules,
  obstacles: Obstacles,
): Promise<Result | undefined> {
  const edited = groupBy(changes.flatMap(editsOf), ({ id }) => id)
  const uses = new Uses()
  const before = comparable(loaded, edited)
  const roots = new Map<string, Use>()
  for (const each of loaded) {
    const [id, name] = [idOf(each), each.exportName]
    const edits = edited.get(id)?.map(({ edit }) => edit) ?? []
    const after = applyEdits(before.get(id), edits)
    const read = readExport(modules.open(join(workspace.root, each.file)), [name])
    roots.set(id, uses.trace({ name, before: before.get(id), edits, after, origins: new Map() }, read))
  }
  const decisions = new Decisions(uses, obstacles.pinned)
  const rewriter = new Rewriter(uses, decisions)
  const files: EditedFile[] = []
  for (const module of modules.opened.values()) {
    const after = module?.isEditable && rewriter.print(module)
    if (after && after !== module.text) files.push({ path: module.path, before: module.text, after })
  }

  const known = obstacles.size
  let failure: string | undefined
  try {
    const fixtures = files.length > 0 ? await loadEdited(files, workspace) : loaded
    const actual = comparable(fixtures, edited)
    const refusals = groupBy(decisions.refusals, ({ use }) => use.fixture)
    if (actual.size !== roots.size) failure = 'The edited files would not export the same fixtures.'
    for (const [id, root] of roots) {
      const paths = differences(actual.get(id), root.fixture.after)
      if (!paths[0]) continue
      failure = `With the edits, ${formatPath([root.fixture.name, ...paths[0]])} would not be as intended.`
      obstacles.noteFaults(root, edited.get(id) ?? [], paths, refusals.get(root.fixture) ?? [])
    }
    if (!failure) return { files, fixtures }
  } catch (error) {
    if (!(error instanceof TallystickError)) throw error
    failure = `The edited files would not load. ${error.message}`
    for (const root of roots.values()) obstacles.pinComputed(root)
  }
  for (const change of obstacles.size === known ? changes : []) {
    obstacles.leave(change, roots.get(idOf(change))?.part, failure)
  }
  return undefined
}

/**
 * Each fixture without the entries of `given` that are free to follow: other fixtures, which are compared as
 * themselves, and copies of an edited one, unless they have edits of their own.
 */
function comparable(
  loaded: readonly LoadedFixture[],
  edited: Map<string, ChangeEdit[]>,
): Map<string, unknown> {
  const values = new Map(loaded.map((each) => [idOf(each), each.value]))
  const fixtures = new Set(values.values())
  const editedRoutes = new Set<unknown>(
    [...edited.keys()].flatMap((id) => own(values.get(id), 'route') ?? []),
  )
  const strip = (value: unknown, paths: readonly JsonPath[]): unknown => {
    if (!isObject(value) || !isObject(value.given)) return value
    const given = Object.entries(value.given).flatMap(([alias, each]) => {
      const within = paths.map((path) => below(['given', alias], path)).filter((rest) => rest !== undefined)
      const mayFollow = fixtures.has(each) || editedRoutes.has(own(each, 'route'))
      return mayFollow && within.length === 0 ? [] : [[alias, strip(each, within)]]
    })
    return { ...value, given: Object.fromEntries(given) }
  }
  const editedPaths = (id: string): JsonPath[] => edited.get(id)?.flatMap(({ edit }) => pathsOf(edit)) ?? []
  return new Map([...values].map(([id, value]) => [id, strip(value, editedPaths(id))]))
}

function differences(actual: unknown, expected: unknown, path: JsonPath = []): JsonPath[] {
  if (jsonEqual(actual, expected)) return []
  if (typeOf(actual) !== typeOf(expected) || !(isArray(actual) || isObject(actual))) return [path]
  const keys = new Set(Object.keys({ ...actual, ...(expected as object) }))
  return [...keys]
    .map((key) => (isArray(actual) ? Number(key) : key))
    .flatMap((key) => differences(own(actual, key), own(expected, key), [...path, key]))
}

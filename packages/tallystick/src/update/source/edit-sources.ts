import { join } from 'node:path'
import type { Node } from '@babel/types'
import { TallystickError } from '../../contract/errors.ts'
import { groupBy } from '../../contract/group-by.ts'
import { isArray, isObject, type JsonPath, jsonEqual, own, typeOf } from '../../contract/json.ts'
import { formatPath } from '../../contract/paths.ts'
import { readBytes } from '../../files/read-text.ts'
import { writeFiles } from '../../files/write-files.ts'
import type { LoadedFixture } from '../../workspace/fixtures/load-fixtures.ts'
import { applyEdits, below, type Change, destinationOf, type Edit } from '../edit.ts'
import { Decisions, type Refusal } from './decisions.ts'
import { loadEdited } from './load-edited.ts'
import { Modules, placeOf, readExport, textOf } from './modules.ts'
import { Rewriter } from './rewrite.ts'
import { type Goal, isComputed, pin, type Use, Uses } from './uses.ts'

export interface EditedFile {
  /** From the root. For a link, the file that it leads to. */
  path: string
  before: string
  after: string
}

/** Why a change was not made, and the place to look at. */
interface Obstacle {
  file: string
  line: number
  reason: string
}

export interface EditedSources {
  files: EditedFile[]
  made: Change[]
  left: (Obstacle & { change: Change })[]
  /** As they load from the edited text. */
  fixtures: readonly LoadedFixture[]
}

interface Step {
  change: Change
  id: string
  edit: Edit
}

/** A fixture in one attempt. */
interface Subject {
  fixture: LoadedFixture
  steps: readonly Step[]
  root: Use
}

/**
 * Works out the source text for the changes, and writes nothing. The text counts only once it loads and every fixture
 * is then what `applyEdits` makes of it. Changes that stand in the way of that are left, and the rest is tried again.
 */
export async function editSources(
  changes: readonly Change[],
  loaded: readonly LoadedFixture[],
  workspace: { root: string; fixtureSource: string },
): Promise<EditedSources> {
  const modules = new Modules(workspace.root)
  const left = new Map<Change, Obstacle>()
  const pinned = new Map<Node, Use>()
  const finish = (files: EditedFile[], fixtures: readonly LoadedFixture[]): EditedSources => ({
    files,
    made: changes.filter((change) => !left.has(change)),
    left: changes.flatMap((change) =>
      left.has(change) ? { change, ...(left.get(change) as Obstacle) } : [],
    ),
    fixtures,
  })

  while (left.size < changes.length) {
    const open = changes.filter((change) => !left.has(change))
    const { subjects, files, refusals, comparable } = rewrite(open, loaded, modules, pinned, workspace.root)
    const progress = left.size + pinned.size
    let failure = 'The edited files do not hold the same fixtures.'
    try {
      const fixtures = files.length > 0 ? await loadEdited(files, workspace) : loaded
      const values = new Map(fixtures.map((each) => [idOf(each.file, each.exportName), each.value]))
      const known = new Set(values.values())
      let isRight = values.size === subjects.size
      for (const [id, subject] of subjects) {
        const paths = differences(comparable(values.get(id), id, known), subject.root.goal.after)
        if (!paths[0]) continue
        isRight = false
        failure = `The edit would also change \`${formatPath(paths[0])}\` in ${subject.fixture.exportName}.`
        blame(subject, paths, refusals.get(subject.root.goal) ?? [], left, pinned)
      }
      if (isRight) return finish(files, fixtures)
    } catch (error) {
      if (!(error instanceof TallystickError)) throw error
      failure = `The edited files would not load. ${error.message}`
      for (const { root } of subjects.values()) pinComputed(root, pinned)
    }
    if (left.size + pinned.size > progress) leaveDependants(changes, left)
    else
      for (const change of open)
        left.set(
          change,
          obstacleAt(subjects.get(idOf(change.file, change.fixture))?.root.part, change.file, failure),
        )
  }
  return finish([], loaded)
}

/** Writes all of the files or none. Refuses if one is no longer as it was read. */
export function saveSources(root: string, files: readonly EditedFile[]): void {
  const stale = files.find(({ path, before }) => !Buffer.from(before).equals(readBytes(join(root, path))))
  if (stale)
    throw new TallystickError(`Nothing was written, as ${stale.path} changed meanwhile. Run this again.`)
  writeFiles(
    root,
    files.map(({ path, after }) => ({ path, text: after })),
  )
}

interface Attempt {
  subjects: Map<string, Subject>
  files: EditedFile[]
  refusals: Map<Goal, Refusal[]>
  comparable(value: unknown, id: string, fixtures: ReadonlySet<unknown>): unknown
}

function rewrite(
  changes: readonly Change[],
  loaded: readonly LoadedFixture[],
  modules: Modules,
  pinned: Map<Node, Use>,
  root: string,
): Attempt {
  const stepsById = groupBy(changes.flatMap(stepsOf), ({ id }) => id)
  const edited = loaded.filter(({ file, exportName }) => stepsById.has(idOf(file, exportName)))
  const editedRoutes = new Set(edited.map(({ value }) => own(value, 'route')))
  // A `given` that is a fixture is compared as itself. A copy of an edited one may follow it, and need not.
  const comparable: Attempt['comparable'] = (value, id, fixtures) => {
    const given = own(value, 'given')
    if (!isObject(value) || !isObject(given)) return value
    const paths = stepsById.get(id)?.flatMap(({ edit }) => pathsOf(edit)) ?? []
    const entries = Object.entries(given).filter(
      ([alias, each]) =>
        paths.some((path) => below(['given', alias], path)) ||
        !(fixtures.has(each) || editedRoutes.has(own(each, 'route') ?? NaN)),
    )
    return {
      ...value,
      given: Object.fromEntries(entries.map(([alias, each]) => [alias, comparable(each, '', fixtures)])),
    }
  }

  const uses = new Uses()
  const known = new Set(loaded.map(({ value }) => value))
  const subjects = new Map<string, Subject>()
  for (const fixture of loaded) {
    const { file, exportName: name } = fixture
    const id = idOf(file, name)
    const steps = stepsById.get(id) ?? []
    const [before, edits] = [comparable(fixture.value, id, known), steps.map(({ edit }) => edit)]
    const goal = { name, before, edits, after: applyEdits(before, edits), origins: new Map() }
    subjects.set(id, {
      fixture,
      steps,
      root: uses.trace(goal, readExport(modules.open(join(root, file)), [name])),
    })
  }
  const decisions = new Decisions(uses, pinned)
  const rewriter = new Rewriter(uses, decisions)
  const files: EditedFile[] = []
  for (const module of modules.opened.values()) {
    const after = module?.isEditable && rewriter.print(module)
    if (after && after !== module.text) files.push({ path: module.path, before: module.text, after })
  }
  return { subjects, files, comparable, refusals: groupBy(decisions.refusals, ({ use }) => use.goal) }
}

/** Deals with each path at which a fixture is not as predicted: leaves the changes there, or keeps its value from changing. */
function blame(
  { fixture, steps, root }: Subject,
  paths: readonly JsonPath[],
  refusals: readonly Refusal[],
  left: Map<Change, Obstacle>,
  pinned: Map<Node, Use>,
): void {
  const reaches = steps.map(({ edit }, i) =>
    pathsOf(edit).map((each) => destinationOf(each, root.goal.edits.slice(i + 1)) ?? each),
  )
  for (const path of paths) {
    const use = nearestUse(root, path)
    const within = steps.filter((_, i) => reaches[i]?.some((each) => below(path, each)))
    const around =
      isComputed(use) && use.maker && !pinned.has(use.maker)
        ? []
        : steps.filter((_, i) => reaches[i]?.some((each) => below(each, path)))
    const culprits = within.length > 0 ? within : around
    if (culprits.length === 0 && use.maker) pin(use.maker, use, pinned)
    const refusal = refusals.find(({ at }) => below(at, path) || below(path, at))
    for (const { change } of culprits)
      if (!left.has(change)) left.set(change, explain(use, refusal, fixture.file))
  }
}

function explain(use: Use, refusal: Refusal | undefined, file: string): Obstacle {
  const where = use.path.length > 0 ? `\`${formatPath(use.path)}\`` : 'The fixture'
  if (!use.maker)
    return obstacleAt(
      undefined,
      file,
      'Its source could not be read. It must be TypeScript, JavaScript or JSON in UTF-8, with the fixture in a constant.',
    )
  if (isComputed(use) || !refusal) {
    const code = textOf(use.maker)
      .replace(/\s+/g, ' ')
      .replace(/^(.{40}).+/, '$1…')
    return obstacleAt(
      use.maker,
      file,
      isComputed(use) ? `${where} is computed, by \`${code}\`.` : `${where} has no simple edit.`,
    )
  }
  const { node, by } = refusal
  const { path } = placeOf(node).module
  if (!by)
    return obstacleAt(
      use.goal.origins.get('[]')?.part,
      file,
      `${where} is written in ${path}, which is not part of this project.`,
    )
  const other = by.path.length > 0 ? `\`${formatPath(by.path)}\` of ${by.goal.name}` : by.goal.name
  return obstacleAt(node, file, `${where} is shared with ${other}, which still needs it as it is.`)
}

function obstacleAt(node: Node | undefined, file: string, reason: string): Obstacle {
  return { file: node ? placeOf(node).module.path : file, line: node?.loc?.start.line ?? 1, reason }
}

/** The deepest use that the edits take to a path, or to a parent of it. */
function nearestUse(root: Use, path: JsonPath): Use {
  return (
    root.goal.origins.get(JSON.stringify(path)) ??
    (path.length > 0 ? nearestUse(root, path.slice(0, -1)) : root)
  )
}

function pinComputed(use: Use, pinned: Map<Node, Use>): void {
  if (use.maker && isComputed(use)) pin(use.maker, use, pinned)
  else for (const child of use.children.values()) pinComputed(child, pinned)
}

/** Later changes name paths that a change which is left would have made. */
function leaveDependants(changes: readonly Change[], left: Map<Change, Obstacle>): void {
  const unmade = new Map<string, [JsonPath, Obstacle][]>()
  for (const change of changes) {
    for (const { id, edit } of stepsOf(change)) {
      const cause = unmade.get(id)?.find(([path]) => pathsOf(edit).some((each) => below(path, each)))
      if (cause && !left.has(change)) left.set(change, cause[1])
    }
    const obstacle = left.get(change)
    for (const { id, edit } of obstacle ? stepsOf(change) : []) {
      unmade.set(id, [...(unmade.get(id) ?? []), [pathsOf(edit).at(-1) as JsonPath, obstacle as Obstacle]])
    }
  }
}

function differences(actual: unknown, expected: unknown, path: JsonPath = []): JsonPath[] {
  if (jsonEqual(actual, expected)) return []
  if (typeOf(actual) !== typeOf(expected) || !(isArray(actual) || isObject(actual))) return [path]
  const keys = new Set(Object.keys({ ...actual, ...(expected as object) }))
  return [...keys]
    .map((key) => (isArray(actual) ? Number(key) : key))
    .flatMap((key) => differences(own(actual, key), own(expected, key), [...path, key]))
}

function stepsOf(change: Change): Step[] {
  return [change, ...(change.others ?? [])].flatMap(({ file, fixture, edits }) =>
    edits.map((edit) => ({ change, id: idOf(file, fixture), edit })),
  )
}

function pathsOf(edit: Edit): JsonPath[] {
  return edit.op === 'move' ? [edit.from, edit.to] : [edit.path]
}

function idOf(file: string, exportName: string): string {
  return `${exportName} in ${file}`
}

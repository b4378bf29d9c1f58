// What `update` can do to a response or a request, as edits. Paths are those of rules, so `res` also reaches `generated`.
import { replyOf } from '../contract/example.ts'
import type { Fixture } from '../contract/fixture.ts'
import { type JsonPath, jsonEqual, own } from '../contract/json.ts'
import { find, formatPath, type Path, parsePath, pathCovers } from '../contract/paths.ts'
import { rulesOfKind } from '../contract/rules.ts'
import { validateFixture } from '../contract/validate/validate-fixture.ts'
import { applyEdits, type Change, type Edit } from './edit.ts'
import { apart, nameOfMove } from './find-move.ts'

/** One change, with paths from the fixture or from its error. */
export interface Step extends Required<Pick<Change, 'description' | 'cause'>> {
  edits: Edit[]
  /** For the binds of other fixtures to follow. */
  moves?: readonly Move[]
}

/** A step, or why there is none. With neither, the mismatch's own message is the reason. */
export type Decision = Step | string | undefined

/** The steps for one fixture so far, and the reasons for what they do not fix. */
export class Plan {
  readonly steps: Step[] = []
  readonly reasons: string[] = []
  /** The paths of the mismatches that it is about. */
  readonly paths = new Set<string>()
  fixture: Fixture

  constructor(fixture: Fixture) {
    this.fixture = fixture
  }

  /** Takes a step, or returns why not. */
  take(decision: Decision, error?: string): string | undefined {
    if (typeof decision !== 'object') return decision
    const step = { ...decision, edits: editsWithin(pathOfReply(error), decision.edits) }
    const changed = applyEdits(this.fixture, step.edits) as Fixture
    const [problem] = validateFixture(changed)
    if (problem) return `${step.description}, but the fixture would then be invalid: ${problem.message}`
    this.steps.push(step)
    this.fixture = changed
    return undefined
  }
}

/** With no `to`, the value goes. */
export type Move = readonly [from: Path, to?: Path]

/** A step whose words are `text` after the path. */
export function stepAt(path: Path, text: string, edits: Edit[]): Step {
  const key = path.findLastIndex((step) => typeof step === 'string')
  const [description, cause] = [path, path.slice(key)].map((each) => `\`${formatPath(each)}\` ${text}`)
  return { edits, description: description as string, cause: cause as string }
}

/** Moves a value with its examples, rules and binds, by one move or by several. */
export function moveStep(fixture: Fixture, from: Path, to?: Path, moves: Move[] = [[from, to]]): Step {
  const edits: Edit[] = []
  for (const move of moves) edits.push(...relocate(applyEdits(fixture, edits) as Fixture, move))
  const step = stepAt(from, to ? `is now \`${formatPath(to)}\`` : 'is gone', withoutEmptied(fixture, edits))
  return { ...step, cause: (to && nameOfMove(from, to)) ?? step.cause, moves }
}

function relocate(fixture: Fixture, [from, to]: Move): Edit[] {
  const edit = (place: JsonPath, destination: JsonPath | undefined): Edit =>
    destination ? { op: 'move', from: place, to: destination } : { op: 'remove', path: place }
  const examples = examplesAt(fixture, from).map(({ path }) =>
    edit(path, to && (movedPath(path, from, to) as JsonPath)),
  )
  const entries = entriesBelow(fixture, from).map(({ field, text, path }) =>
    edit([field, text], to && [field, formatPath(movedPath(path, from, to))]),
  )
  return [...examples, ...entries]
}

/** A path at or below `from`, after the move. It keeps its own start, such as `generated` or an item's index. */
export function movedPath(path: Path, from: Path, to: Path): Path {
  const [old, now] = apart(from, to)
  return path.toSpliced(from.length - old.length, old.length, ...now)
}

/** The examples that a path reaches, each with its place in `res` or in `generated`. */
export function examplesAt(fixture: Fixture, [root, ...steps]: Path): { path: JsonPath; value: unknown }[] {
  return (root === 'res' ? ['res', 'generated'] : [root as string]).flatMap((field) =>
    find(fixture, [field, ...steps]),
  )
}

/** The rules and binds at a path and below it. */
export function entriesBelow(fixture: Fixture, outer: Path): { field: string; text: string; path: Path }[] {
  return (['rules', 'bind'] as const)
    .flatMap((field) =>
      Object.keys(fixture[field] ?? {}).map((text) => ({ field, text, path: parsePath(text) as Path })),
    )
    .filter(({ path }) => pathCovers(outer, path))
}

const OF_ONE_TYPE: readonly string[] = rulesOfKind('text', 'options', 'length', 'order')

/** Adds to the edits of an example that now has another type the removal of the rules that were about the old one. */
export function withoutOldRules(fixture: Fixture, at: Path, edits: readonly Edit[]): Edit[] {
  const removed = entriesBelow(fixture, at).flatMap(({ field, text, path }): JsonPath[] => {
    if (path.length > at.length) return [[field, text]]
    const names = field === 'rules' ? Object.keys(fixture.rules?.[text] ?? {}) : []
    const stale = names.filter((name) => OF_ONE_TYPE.includes(name))
    return stale.length > 0 && stale.length === names.length
      ? [[field, text]]
      : stale.map((name) => [field, text, name])
  })
  return withoutEmptied(fixture, [...edits, ...removed.map((path): Edit => ({ op: 'remove', path }))])
}

export function withoutEmptied(fixture: Fixture, edits: Edit[]): Edit[] {
  const after = applyEdits(fixture, edits)
  const emptied = ['generated', 'rules', 'bind'].filter(
    (field) => jsonEqual(own(after, field), {}) && !jsonEqual(own(fixture, field), {}),
  )
  return [...edits, ...emptied.map((field): Edit => ({ op: 'remove', path: [field] }))]
}

/** Where the rule for a path stands, in the spelling that the fixture has for it. */
export function ruleIn(fixture: Fixture, spelling: string, error?: string): JsonPath {
  const texts = Object.keys(replyOf(fixture, error).rules ?? {})
  const written = texts.find((text) => formatPath(parsePath(text) as Path) === spelling)
  return [...pathOfReply(error), 'rules', written ?? spelling]
}

/** Where a fixture has its own response, or an error's. */
export function pathOfReply(error: string | undefined): JsonPath {
  return error === undefined ? [] : ['errors', error]
}

/** The same edits, for what stands at `base`: an error, or a `given`. */
export function editsWithin(base: JsonPath, edits: readonly Edit[]): Edit[] {
  return edits.map((edit) =>
    edit.op === 'move'
      ? { ...edit, from: [...base, ...edit.from], to: [...base, ...edit.to] }
      : { ...edit, path: [...base, ...edit.path] },
  )
}

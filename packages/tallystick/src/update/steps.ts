// What `update` can do to a reply or a request, as edits. Paths are those of rules, so `res` also reaches `generated`.
import { placeRules, ruleAt } from '../contract/compile/expectation.ts'
import type { Fixture } from '../contract/fixture.ts'
import { isObject, type JsonPath, own } from '../contract/json.ts'
import { find, formatPath, type Path, parsePath, pathCovers } from '../contract/paths.ts'
import { rulesOfKind } from '../contract/rules.ts'
import { validateFixture } from '../contract/validate/validate-fixture.ts'
import { applyEdits, type Edit } from './edit.ts'
import { apart, nameOfMove } from './find-move.ts'

/** One change, with paths from the fixture or from its error. */
export interface Step {
  edits: Edit[]
  description: string
  /** The description without what lies above the key, so that it is the same wherever a record stands. */
  cause: string
  /** For the binds of other fixtures to follow. */
  moves?: readonly Move[]
}

/** The steps for one fixture so far, and the reasons for what they do not put right. */
export class Plan {
  readonly steps: Step[] = []
  readonly reasons: string[] = []
  fixture: Fixture

  constructor(fixture: Fixture) {
    this.fixture = fixture
  }

  /** Takes a step, or returns why not. */
  take(step: Step): string | undefined {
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
export function moveStep(
  holder: Fixture,
  from: Path,
  to?: Path,
  moves: readonly Move[] = [[from, to]],
): Step {
  const edits: Edit[] = []
  for (const move of moves) edits.push(...relocate(applyEdits(holder, edits) as Fixture, move))
  const step = stepAt(from, to ? `is now \`${formatPath(to)}\`` : 'is gone', withoutEmptied(holder, edits))
  return { ...step, cause: (to && nameOfMove(from, to)) ?? step.cause, moves }
}

function relocate(holder: Fixture, [from, to]: Move): Edit[] {
  const examples = examplesAt(holder, from).map(
    ({ path }): Edit =>
      to ? { op: 'move', from: path, to: movedPath(path, from, to) as JsonPath } : { op: 'remove', path },
  )
  const entries = entriesBelow(holder, from).map(
    ({ field, text, path }): Edit =>
      to
        ? { op: 'move', from: [field, text], to: [field, formatPath(movedPath(path, from, to))] }
        : { op: 'remove', path: [field, text] },
  )
  return [...examples, ...entries]
}

/** A path at or below `from`, after the move. It keeps its own start, such as `generated` or an item's index. */
export function movedPath(path: Path, from: Path, to: Path): Path {
  const [old, now] = apart(from, to)
  return path.toSpliced(from.length - old.length, old.length, ...now)
}

/** The examples that a path reaches, each with its place in `res` or in `generated`. */
export function examplesAt(holder: Fixture, [root, ...steps]: Path): { path: JsonPath; value: unknown }[] {
  return (root === 'res' ? ['res', 'generated'] : [root as string]).flatMap((field) =>
    find(holder, [field, ...steps]),
  )
}

/** The rules and binds at a path and below it. */
function entriesBelow(holder: Fixture, outer: Path): { field: 'rules' | 'bind'; text: string; path: Path }[] {
  return (['rules', 'bind'] as const)
    .flatMap((field) =>
      Object.keys(holder[field] ?? {}).map((text) => ({ field, text, path: parsePath(text) as Path })),
    )
    .filter(({ path }) => pathCovers(outer, path))
}

const OF_ONE_TYPE: readonly string[] = rulesOfKind('text', 'options', 'length', 'order')

/** Adds to the edits of an example that now has another type the removal of the rules that were about the old one. */
export function withoutOldRules(holder: Fixture, at: Path, edits: readonly Edit[]): Edit[] {
  const removed = entriesBelow(holder, at).flatMap(({ field, text, path }): JsonPath[] => {
    if (path.length > at.length) return [[field, text]]
    const names = field === 'rules' ? Object.keys(holder.rules?.[text] ?? {}) : []
    const stale = names.filter((name) => OF_ONE_TYPE.includes(name))
    return stale.length > 0 && stale.length === names.length
      ? [[field, text]]
      : stale.map((name) => [field, text, name])
  })
  return withoutEmptied(holder, [...edits, ...removed.map((path): Edit => ({ op: 'remove', path }))])
}

function withoutEmptied(holder: Fixture, edits: Edit[]): Edit[] {
  const isEmpty = (value: unknown): boolean => isObject(value) && Object.keys(value).length === 0
  const after = applyEdits(holder, edits)
  const emptied = ['generated', 'rules', 'bind'].filter(
    (field) => isEmpty(own(after, field)) && !isEmpty(own(holder, field)),
  )
  return [...edits, ...emptied.map((field): Edit => ({ op: 'remove', path: [field] }))]
}

export function allowNull({ rules }: Fixture, at: Path): Step {
  const spelling = formatPath(at)
  const written = Object.keys(rules ?? {}).find((text) => formatPath(parsePath(text) as Path) === spelling)
  // Only one rule counts at a place, so a new one takes along what a wildcard said.
  const edit: Edit = written
    ? { op: 'set', path: ['rules', written, 'nullable'], value: true }
    : { op: 'set', path: ['rules', spelling], value: { ...ruleAt(placeRules(rules), at), nullable: true } }
  return stepAt(at, 'can now be null', [edit])
}

/** Adds a value to the `oneOf` whose list is `options`. */
export function addOption(
  { rules = {} }: Fixture,
  at: Path,
  options: readonly unknown[],
  value: unknown,
): Step {
  const lists = Object.keys(rules).filter((text) => rules[text]?.oneOf === options)
  const edits = lists.map(
    (text): Edit => ({ op: 'set', path: ['rules', text, 'oneOf', options.length], value }),
  )
  return stepAt(at, `can now be ${JSON.stringify(value)}`, edits)
}

/** The same edits, for what stands at `base`: an error, or a `given`. */
export function editsWithin(base: JsonPath, edits: readonly Edit[]): Edit[] {
  return edits.map((edit) =>
    edit.op === 'move'
      ? { ...edit, from: [...base, ...edit.from], to: [...base, ...edit.to] }
      : { ...edit, path: [...base, ...edit.path] },
  )
}

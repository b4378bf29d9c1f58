import { parseTemplate } from '../contract/bind-template.ts'
import { type Fixture, isFixtureLike } from '../contract/fixture.ts'
import { groupBy } from '../contract/group-by.ts'
import { identityOf } from '../contract/identity.ts'
import { type JsonPath, jsonEqual } from '../contract/json.ts'
import { formatPath, pathCovers } from '../contract/paths.ts'
import type { LoadedFixture } from '../workspace/fixtures/load-fixtures.ts'
import { applyEdits, type Change, type Edit, type FixtureEdits, valueAt } from './edit.ts'
import { editsWithin, type Move, movedPath, type Step } from './steps.ts'

/** An exported fixture, or a `given` of it that is not exported. */
export interface Target {
  loaded: LoadedFixture
  base: JsonPath
  /** As the tests loaded it. */
  written: Fixture
}

/** The fixtures as the changes so far have made them. A step in one may change others, which bind to it or share its enum. */
export class Draft {
  readonly changes: (Change & Pick<Step, 'cause'>)[] = []
  readonly #values = new Map<string, unknown>()
  /** Who has each fixture as a `given`, by its identity, and who has each very list as a `oneOf`. */
  readonly #dependents: Map<string, { target: Target; alias: string }[]>
  readonly #listUsers: Map<unknown, { target: Target; path: JsonPath }[]>

  constructor(targets: readonly Target[], pending: readonly Change[]) {
    for (const { loaded } of targets) this.#values.set(`${loaded.file}#${loaded.exportName}`, loaded.value)
    for (const change of pending) this.#apply(change)
    const givens = targets.flatMap((target) =>
      Object.entries(target.written.given ?? {}).flatMap(([alias, given]) =>
        isFixtureLike(given) ? { target, alias, given } : [],
      ),
    )
    this.#dependents = groupBy(givens, ({ given }) => identityOf(given))
    const lists = targets.flatMap((target) =>
      [[], ...Object.keys(target.written.errors ?? {}).map((name) => ['errors', name])].flatMap((base) =>
        Object.keys(valueAt(target.written, [...base, 'rules']) ?? {}).map((text) => ({
          target,
          path: [...base, 'rules', text, 'oneOf'],
        })),
      ),
    )
    this.#listUsers = groupBy(lists, ({ target, path }) => valueAt(target.written, path))
  }

  read({ loaded, base }: Target): Fixture {
    return valueAt(this.#values.get(`${loaded.file}#${loaded.exportName}`), base) as Fixture
  }

  take(target: Target, step: Step, error: string | undefined): void {
    const { edits, moves = [] } = step
    const [first] = edits
    // A list that fixtures share is one enum, so it widens for them all, whichever saw the value.
    const sharers =
      first?.op === 'set' && first.path.at(-2) === 'oneOf'
        ? this.#sharersOf(target, first.path.slice(0, -1))
        : []
    if (first?.op !== 'set' || sharers.length === 0) {
      this.#add(target, step, error, error === undefined ? this.#followBinds(target, moves) : [])
      return
    }
    for (const { target: sharer, path } of sharers) {
      const edit = { ...first, path: [...path, ...first.path.slice(-1)] }
      this.#add(sharer, { ...step, edits: [edit] }, path[0] === 'errors' ? String(path[1]) : undefined)
    }
  }

  #add(target: Target, step: Step, error: string | undefined, others: FixtureEdits[] = []): void {
    const place = formatPath([...target.base, ...(error === undefined ? [] : ['errors', error])])
    const description = place === '' ? step.description : `${step.description}, in \`${place}\``
    const change = { ...editsOf(target, step.edits), description, cause: step.cause, others }
    this.changes.push(change)
    this.#apply(change)
  }

  /** The places of the very list that a fixture has at `path`. None if a rule among them has moved since. */
  #sharersOf(target: Target, path: JsonPath): { target: Target; path: JsonPath }[] {
    const written = valueAt(target.written, path)
    const list = valueAt(this.read(target), path)
    const sharers = (written === undefined ? undefined : this.#listUsers.get(written)) ?? []
    return sharers.every((each) => jsonEqual(valueAt(this.read(each.target), each.path), list)) ? sharers : []
  }

  #followBinds(moved: Target, moves: readonly Move[]): FixtureEdits[] {
    const dependents = moves.length > 0 ? (this.#dependents.get(identityOf(moved.written)) ?? []) : []
    return [...groupBy(dependents, ({ target }) => target)].flatMap(([target, givens]) => {
      const aliases = givens.map(({ alias }) => alias)
      const edits = Object.entries(this.read(target).bind ?? {}).flatMap(([path, template]): Edit | [] => {
        const value = afterMoves(template, aliases, moves)
        return value === template ? [] : { op: 'set', path: ['bind', path], value }
      })
      return edits.length > 0 ? editsOf(target, edits) : []
    })
  }

  #apply(change: Change): void {
    for (const { fixture, file, edits } of [change, ...(change.others ?? [])])
      this.#values.set(`${file}#${fixture}`, applyEdits(this.#values.get(`${file}#${fixture}`), edits))
  }
}

function editsOf({ loaded, base }: Target, edits: readonly Edit[]): FixtureEdits {
  return { fixture: loaded.exportName, file: loaded.file, edits: editsWithin(base, edits) }
}

/** A bind's template, once values of the `given`s with these aliases have moved. */
function afterMoves(template: string, aliases: readonly string[], moves: readonly Move[]): string {
  const parts = parseTemplate(template).map((part) => {
    if (typeof part === 'string') return part
    const { text, alias, steps = [] } = part
    const [from, to] = moves.find((move) => move[1] && pathCovers(move[0], steps)) ?? []
    return from && to && aliases.includes(alias)
      ? `{${alias}.${formatPath(movedPath(steps, from, to))}}`
      : text
  })
  return parts.join('')
}

import { parseTemplate } from '../contract/bind-template.ts'
import { type Fixture, isFixtureLike } from '../contract/fixture.ts'
import { groupBy } from '../contract/group-by.ts'
import { identityOf } from '../contract/identity.ts'
import { type JsonPath, jsonEqual } from '../contract/json.ts'
import { ANY_KEY, find, formatPath, pathCovers } from '../contract/paths.ts'
import type { LoadedFixture } from '../workspace/fixtures/load-fixtures.ts'
import {
  applyEdits,
  type Change,
  type Edit,
  editsByFixture,
  type FixtureEdits,
  idOf,
  valueAt,
} from './edit.ts'
import { editsWithin, type Move, movedPath, pathOfReply, type Step } from './steps.ts'

/** An exported fixture, or a `given` of it that is not exported. */
export interface Target {
  loaded: LoadedFixture
  base: JsonPath
  /** As the tests loaded it. */
  written: Fixture
}

/** The fixtures as the changes so far have made them. A step in one may change others, which bind to it or share its enum. */
export class Draft {
  readonly changes: Change[] = []
  readonly #values: Map<string, unknown>
  /** Who has each fixture as a `given`, by its identity. */
  readonly #dependents: Map<string, { target: Target; alias: string }[]>
  /** Where each list stands. Equal lists are not the same list. */
  readonly #listPlaces: Map<unknown, { target: Target; path: JsonPath }[]>

  constructor(targets: readonly Target[], pending: readonly Change[] = []) {
    this.#values = new Map(targets.map(({ loaded }) => [idOf(loaded), loaded.value]))
    for (const change of pending) this.#apply(change)
    this.#dependents = groupBy(targets.flatMap(givensOf), ({ given }) => identityOf(given))
    this.#listPlaces = groupBy(targets.flatMap(listsOf), ({ target, path }) => valueAt(target.written, path))
  }

  read({ loaded, base }: Target): Fixture {
    return valueAt(this.#values.get(idOf(loaded)), base) as Fixture
  }

  take(target: Target, step: Step, error: string | undefined): void {
    const shared = this.#widenShared(target, step.edits[0])
    // A list that fixtures share is one enum, so it widens for them all, whichever saw the value.
    for (const { target: sharer, edit } of shared) {
      const [root, name] = edit.path
      this.#add(sharer, { ...step, edits: [edit] }, root === 'errors' ? String(name) : undefined)
    }
    if (shared.length === 0)
      this.#add(target, step, error, error === undefined ? this.#followBinds(target, step.moves) : [])
  }

  #add(target: Target, step: Step, error: string | undefined, others: FixtureEdits[] = []): void {
    const place = formatPath([...target.base, ...pathOfReply(error)])
    const description = place === '' ? step.description : `${step.description}, in \`${place}\``
    const change = { ...editsOf(target, step.edits), description, cause: step.cause, others }
    this.changes.push(change)
    this.#apply(change)
  }

  /** For an edit that adds to a `oneOf`, that edit at each place of the list. None if a rule among them has moved since. */
  #widenShared(target: Target, edit: Edit | undefined): { target: Target; edit: Edit & { op: 'set' } }[] {
    if (edit?.op !== 'set' || edit.path.at(-2) !== 'oneOf') return []
    const path = edit.path.slice(0, -1)
    const [written, list] = [valueAt(target.written, path), valueAt(this.read(target), path)]
    const places = this.#listPlaces.get(written) ?? []
    if (!places.every((each) => jsonEqual(valueAt(this.read(each.target), each.path), list))) return []
    return places.map((each) => ({ ...each, edit: { ...edit, path: each.path.concat(edit.path.slice(-1)) } }))
  }

  #followBinds(moved: Target, moves: readonly Move[] = []): FixtureEdits[] {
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
    for (const each of editsByFixture(change))
      this.#values.set(idOf(each), applyEdits(this.#values.get(idOf(each)), each.edits))
  }
}

/** The `given`s that are fixtures, and not states. */
export function givensOf(target: Target): { target: Target; alias: string; given: Fixture }[] {
  return Object.entries(target.written.given ?? {}).flatMap(([alias, given]) =>
    isFixtureLike(given) ? { target, alias, given } : [],
  )
}

function listsOf(target: Target): { target: Target; path: JsonPath }[] {
  return [[], ['errors', ANY_KEY] as const]
    .flatMap((reply) => find(target.written, [...reply, 'rules', ANY_KEY, 'oneOf']))
    .map(({ path }) => ({ target, path }))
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

import { TallystickError } from '../contract/errors.ts'
import type { Fixture } from '../contract/fixture.ts'
import { identityOf } from '../contract/identity.ts'
import { jsonEqual, own, tryParseJson } from '../contract/json.ts'
import { validateFixture } from '../contract/validate/validate-fixture.ts'
import type { Import, Remark } from './import-result.ts'
import { areQuick, TOO_SLOW } from './regex/is-quick.ts'

interface Origin {
  /** Words for the export's name, such as an operation's id. */
  title?: string | undefined
  /** How many of the document's items the candidate represents. 1 when absent. */
  count?: number | undefined
}

/** Gathers an import, so that every fixture is valid and distinct, and every item is accounted for. */
export class ImportCollector {
  readonly #fixtures: Fixture[] = []
  readonly #skipped: Remark[] = []
  readonly #warnings = new Map<string, Remark>()
  readonly #titles = new Map<Fixture, string>()
  /** Each identity that is taken, to the last number that a clash with it got. */
  readonly #identities = new Map<string, number>()
  readonly #items = { total: 0, imported: 0 }

  /** Returns the fixture as it was kept, or nothing when it is invalid and so was skipped. */
  add(item: string, candidate: unknown, { title, count = 1 }: Origin = {}): Fixture | undefined {
    // Validation runs each pattern on every example in its place, not only on the one that it was read with.
    const messages = [candidate, ...Object.values(own(candidate, 'errors') ?? {})] as Fixture[]
    const problems = messages.every(areQuick)
      ? validateFixture(candidate)
      : [{ message: `a regular expression ${TOO_SLOW} on one of its examples` }]
    if (problems.length > 0) {
      this.skip(item, problems.map(({ message }) => message).join('; '), count)
      return undefined
    }
    const fixture = this.#distinguish(candidate as Fixture, title)
    this.#fixtures.push(fixture)
    if (title) this.#titles.set(fixture, title)
    this.absorb(count)
    return fixture
  }

  skip(item: string, reason: string, count = 1): void {
    this.#skipped.push({ item, reason })
    this.#items.total += count
  }

  /** Runs the reader of one item, which throws a `TallystickError` with the reason to skip it. */
  attempt(item: string, read: () => void): void {
    try {
      read()
    } catch (error) {
      if (!(error instanceof TallystickError)) throw error
      this.skip(item, error.message)
    }
  }

  /** The same warning about the same item is kept once. */
  warn(item: string, reason: string): void {
    this.#warnings.set(JSON.stringify([item, reason]), { item, reason })
  }

  /** Counts an item that went into a fixture which is already there. */
  absorb(count = 1): void {
    this.#items.total += count
    this.#items.imported += count
  }

  finish(): Import {
    return {
      fixtures: this.#fixtures,
      skipped: this.#skipped,
      warnings: [...this.#warnings.values()],
      titles: this.#titles,
      items: this.#items,
    }
  }

  #distinguish(fixture: Fixture, title: string | undefined): Fixture {
    if (fixture.route === undefined) return fixture
    const identity = (name: string | undefined): string => identityOf({ ...fixture, name })
    const isTaken = (name: string | undefined): boolean => this.#identities.has(identity(name))

    const stem = isTaken(fixture.name) ? (fixture.name ?? (title || undefined)) : fixture.name
    let name = stem
    while (isTaken(name)) {
      const number = (this.#identities.get(identity(stem)) ?? 1) + 1
      this.#identities.set(identity(stem), number)
      name = `${stem ?? 'example'} ${number}`
    }
    this.#identities.set(identity(name), 1)
    return name === undefined || name === fixture.name ? fixture : { ...fixture, name }
  }
}

/** A fixture or an error without the fields that say nothing. An empty body does say something. */
export function tidy(fields: object): Fixture {
  const isSilent = (key: string, value: unknown): boolean =>
    value === undefined ||
    (key === 'status' ? value === 200 : key !== 'req' && key !== 'res' && jsonEqual(value, {}))
  return Object.fromEntries(Object.entries(fields).filter(([key, value]) => !isSilent(key, value)))
}

/** A document's text that may be JSON. Text that is no JSON stays as it is. */
export function jsonOrText(text: string): unknown {
  const value = tryParseJson(text)
  return value === undefined ? text : value
}

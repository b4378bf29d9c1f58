import type { Expectation } from '../../contract/compile/expectation.ts'
import { isOpaque } from '../../contract/credentials/is-credential.ts'
import type { Fixture } from '../../contract/fixture.ts'
import { ANY_ITEM, ANY_KEY, formatPath, type Path } from '../../contract/paths.ts'
import { fingerprint } from '../../evidence/evidence.ts'
import type { Departure, Tally } from '../../runners/reports/observed.ts'
import { describeType } from '../../traffic/difference.ts'
import type { Exchange } from '../../traffic/exchange.ts'
import { isEntryKey } from '../../traffic/guesses.ts'
import type { Role } from '../../workspace/sides/side.ts'

/** A fixture's own response, or one of its errors. */
export interface Response {
  fixture: Fixture
  error: string | undefined
}

/** Compares one role's traffic with the fixtures. */
export interface Observer {
  hear(exchange: Exchange): void
  close(): Tallies
}

/** What a reply was to one response of its route. */
export type Outcome = 'fits' | Tally['instead'][number]

const MOST_DEPARTURES = 100
const MOST_KEYS = 8

/** What replies have shown of each response so far, in memory that does not grow with their number. */
export class Tallies {
  readonly #all = new Map<Response, Tally & { warnings: Departure[] }>()
  readonly #role: Role

  constructor(role: Role) {
    this.#role = role
  }

  of(response: Response): Tally & { warnings: Departure[] } {
    const tally = this.#all.get(response) ?? {
      role: this.#role,
      fixture: fingerprint(response.fixture),
      error: response.error,
      fits: false,
      unfilled: [],
      departures: [],
      warnings: [],
      instead: [],
    }
    this.#all.set(response, tally)
    return tally
  }

  /** `unfilled` is for a reply that fits. */
  note(response: Response, outcome: Outcome, unfilled: string[] = []): void {
    const tally = this.of(response)
    if (outcome === 'fits') {
      tally.unfilled = tally.fits ? tally.unfilled.filter((path) => unfilled.includes(path)) : unfilled
      tally.fits = true
    } else if (!tally.instead.includes(outcome)) tally.instead.push(outcome)
  }

  /** Adds the departures of one reply, which counts once for each place. */
  depart(response: Response, departures: readonly Departure[]): void {
    for (const [place, departure] of new Map(departures.map((each) => [placeOf(each), each]))) {
      const list = this.of(response)[departure.code ? 'warnings' : 'departures']
      const same = list.find((each) => placeOf(each) === place)
      if (same) {
        same.replies += departure.replies
        same.isAside &&= departure.isAside
      } else if (list.length < MOST_DEPARTURES) list.push({ ...departure })
    }
  }

  /** Adds a mock's tallies. With a `doubt` they are no evidence, and what is stale in them is only doubtful. */
  merge(other: Tallies, doubt?: string): void {
    for (const [response, { fits, departures, warnings, instead }] of other.#all) {
      if (doubt === undefined) {
        this.depart(response, [...departures, ...warnings])
        for (const outcome of fits ? (['fits', ...instead] as const) : instead) this.note(response, outcome)
      } else {
        const misfits = [...departures, ...warnings.filter(({ code }) => code === 'doubtful-mock')]
        this.depart(
          response,
          misfits.map((each) => ({ ...each, code: 'doubtful-mock', doubt, isAside: true })),
        )
      }
    }
  }
}

/** Equal for departures that are one finding. */
export function placeOf({ code, handler, path, kind, errorField }: Departure): string {
  return `${handler?.file}:${handler?.line} ${path} ${kind} ${errorField} ${code}`
}

// Any recorded value may be a credential, and so may a key that is data. A tally holds only types and names.

/** A path for any item of its lists and any entry of its maps. `root` is what the fixture expects at its first step. */
export function anyPath([first = '', ...steps]: Path, root?: Expectation): string {
  let known = root
  const masked = steps.map((step) => {
    if (typeof step === 'number' || step === ANY_ITEM) {
      known = known?.anyItem ?? known?.items?.[0]
      return ANY_ITEM
    }
    const stated = typeof step === 'string' ? known?.keys?.get(step) : undefined
    const isKept = stated !== undefined || (typeof step === 'string' && !known?.anyKey && isName(step))
    known = stated ?? known?.anyKey
    return isKept ? step : ANY_KEY
  })
  return formatPath([first, ...masked])
}

export function errorField(path: Path, value: unknown): string {
  return `${anyPath(path)} ${describeType(value)}`
}

export function listKeys(keys: readonly string[]): string {
  const names = keys.filter(isName).map((key) => `\`${key}\``)
  return [...names.slice(0, MOST_KEYS), ...(names.length > MOST_KEYS ? ['…'] : [])].join(', ')
}

export function isName(key: string): boolean {
  return /^[\p{L}_$@][\p{L}\d_$-]{0,39}$/u.test(key) && !isEntryKey(key) && !isOpaque(key)
}

/** Whether a value is a plain word, such as `archived` or `IN_PROGRESS`. */
export function isWord(value: unknown): value is string {
  return typeof value === 'string' && /^(?:[a-z][a-z_-]{0,19}|[A-Z][A-Z_]{0,19})$/.test(value)
}

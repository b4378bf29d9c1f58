import { fingerprint } from '../../evidence/evidence.ts'
import type { Departure, Tally } from '../../runners/reports/observed.ts'
import type { Exchange } from '../../traffic/exchange.ts'
import type { KnownResponse } from '../../traffic/known-routes.ts'
import type { Role } from '../../workspace/sides/side.ts'

/** Compares one role's traffic with the fixtures. */
export interface Observer {
  add(exchange: Exchange): void
  close(): Tallies | Promise<Tallies>
}

/** What a response was to one response of its route. */
export type Outcome = 'fits' | Tally['instead'][number]

const MOST_DEPARTURES = 100

/** What responses have shown of each response so far, in memory that does not grow with their number. */
export class Tallies {
  readonly #all = new Map<KnownResponse, Tally & { warnings: Departure[] }>()
  readonly #role: Role

  constructor(role: Role) {
    this.#role = role
  }

  #of(response: KnownResponse): Tally & { warnings: Departure[] } {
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

  /** `unfilled` is for a response that fits. */
  note(response: KnownResponse, outcome: Outcome, unfilled: string[] = []): void {
    const tally = this.#of(response)
    if (outcome === 'fits') {
      tally.unfilled = tally.fits ? tally.unfilled.filter((path) => unfilled.includes(path)) : unfilled
      tally.fits = true
    } else if (!tally.instead.includes(outcome)) tally.instead.push(outcome)
  }

  /** Adds the departures of one response, which counts once for each place. Each takes on what is `common`. */
  depart(response: KnownResponse, departures: readonly Departure[], common: Partial<Departure> = {}): void {
    const all = departures.map((each) => ({ ...each, ...common }))
    for (const [place, departure] of new Map(all.map((each) => [placeOf(each), each]))) {
      const list = this.#of(response)[departure.code ? 'warnings' : 'departures']
      const same = list.find((each) => placeOf(each) === place)
      if (same) {
        same.replies += departure.replies
        same.isAside &&= departure.isAside
      } else if (list.length < MOST_DEPARTURES) list.push(departure)
    }
  }

  /** Adds a mock's tallies. With a `doubt` they do not count, and what is stale in them is only doubtful. */
  merge(other: Tallies, doubt?: string): void {
    for (const [response, { fits, departures, warnings, instead }] of other.#all) {
      if (doubt === undefined) {
        this.depart(response, [...departures, ...warnings])
        for (const outcome of fits ? (['fits', ...instead] as const) : instead) this.note(response, outcome)
      } else {
        const misfits = [...departures, ...warnings.filter(({ code }) => code === 'doubtful-mock')]
        this.depart(response, misfits, { code: 'doubtful-mock', doubt, isAside: true })
      }
    }
  }

  /** In an order that does not depend on which worker finished first. */
  sorted(response: KnownResponse): Tally {
    const tally = this.#of(response)
    for (const list of [tally.departures, tally.warnings])
      list.sort((a, b) => placeOf(a).localeCompare(placeOf(b), 'en', { numeric: true }))
    tally.instead.sort()
    return tally
  }
}

/** Equal for departures that are one finding. */
function placeOf({ code, handler, path, kind, errorField }: Departure): string {
  return `${handler?.file}:${handler?.line} ${path} ${kind} ${errorField} ${code}`
}

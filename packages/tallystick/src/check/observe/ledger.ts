import { fingerprint } from '../../evidence/fingerprint.ts'
import type { Departure, Tally } from '../../runners/reports/observed.ts'
import type { Exchange } from '../../traffic/exchange.ts'
import type { Role } from '../../workspace/sides/side.ts'
import type { KnownResponse } from './known-routes.ts'

/** Holds one role's traffic to the fixtures. */
export interface Holder {
  hear(exchange: Exchange): void
  close(): Ledger
}

const MOST_DEPARTURES = 100

/** What replies have shown of each response so far, in memory that does not grow with their number. */
export class Ledger {
  readonly #tallies = new Map<KnownResponse, Tally>()
  readonly #role: Role

  constructor(role: Role) {
    this.#role = role
  }

  of(response: KnownResponse): Tally {
    const { fixture, error } = response
    const tally = this.#tallies.get(response) ?? {
      role: this.#role,
      fixture: fingerprint(fixture),
      error,
      fits: false,
      unfilled: [],
      departures: [],
      instead: [],
    }
    this.#tallies.set(response, tally)
    return tally
  }

  fit(response: KnownResponse, unfilled: string[] = []): void {
    const tally = this.of(response)
    tally.unfilled = tally.fits ? tally.unfilled.filter((path) => unfilled.includes(path)) : unfilled
    tally.fits = true
  }

  depart(response: KnownResponse, departure: Departure): void {
    const { departures } = this.of(response)
    const same = departures.find((each) => placeOf(each) === placeOf(departure))
    if (same) same.replies += departure.replies
    else if (departures.length < MOST_DEPARTURES) departures.push({ ...departure })
  }

  miss(responses: readonly KnownResponse[], why: Tally['instead'][number]): void {
    for (const { instead } of responses.map((each) => this.of(each)))
      if (!instead.includes(why)) instead.push(why)
  }

  merge(other: Ledger): void {
    for (const [response, { fits, unfilled, departures, instead }] of other.#tallies) {
      if (fits) this.fit(response, unfilled)
      for (const departure of departures) this.depart(response, departure)
      for (const why of instead) this.miss([response], why)
    }
  }
}

/** Equal for departures that are one finding. */
export function placeOf({ handler, path, kind, errorField }: Departure): string {
  return `${handler?.file}:${handler?.line} ${path} ${kind} ${errorField}`
}

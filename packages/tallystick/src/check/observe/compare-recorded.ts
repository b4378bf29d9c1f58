import type { ResponseContract } from '../../contract/compile/compile-message.ts'
import type { Expectation } from '../../contract/compile/expectation.ts'
import type { ResponseMessage } from '../../contract/http/message.ts'
import { type Fault, trial } from '../../contract/match/fault.ts'
import { compareByType } from '../../contract/match/match-message.ts'
import { isExact } from '../../contract/match/match-scalar.ts'
import { matchValue } from '../../contract/match/match-value.ts'
import { decodeStream } from '../../contract/streams/decode-stream.ts'
import { kindOfEvent, type NamedEvent } from '../../contract/streams/kind-of-event.ts'

interface Held {
  faults: readonly Fault[]
  /** A stream in which a listed event never came. Its test may have hung up first, so that is no fault, and no evidence. */
  isShort: boolean
}

/** Holds a recorded reply to a response by type, and each event of a stream to those listed under its name. */
export function compareRecorded(contract: ResponseContract, response: ResponseMessage): Held {
  const { stream, body: list } = contract
  const { faults } = compareByType(contract, response)
  if (stream !== 'sse' || !list || faults.some(({ at, kind }) => at[0] !== 'res' || kind === 'bad-event'))
    return { faults, isShort: false }

  const events = decodeStream(stream, response.body, list, false).events as NamedEvent[]
  const listed = listedIn(list)
  const faultsOf = (item: Expectation, index: number): Fault[] => {
    const comparison = trial({ strictness: 'any-value', allowsExtraKeys: true })
    matchValue(item, events[index], ['res', index], comparison)
    return comparison.faults
  }
  const fewest = (attempts: Fault[][]): Fault[] => attempts.sort((a, b) => a.length - b.length)[0] ?? []
  const peersOf = (event: NamedEvent): Expectation[] => listed.filter((item) => isOfKind(item, event))
  const indexesOf = (item: Expectation): number[] =>
    events.flatMap((each, i) => (isOfKind(item, each) ? i : []))

  const misfits = list.rule.contains
    ? listed.flatMap((item) => fewest(indexesOf(item).map((i) => faultsOf(item, i))))
    : events.flatMap((event, i) => fewest(peersOf(event).map((item) => faultsOf(item, i))))
  return {
    faults: [...faults.filter(({ kind }) => kind === 'forbidden'), ...misfits],
    isShort: listed.some((item) => indexesOf(item).length === 0),
  }
}

export function listedIn({ anyItem, items = [] }: Expectation): Expectation[] {
  return [anyItem, ...items].flatMap((item) => item ?? [])
}

export function isOfKind(item: Expectation, event: NamedEvent): boolean {
  const name = item.keys?.get('event')
  const example = item.example as NamedEvent
  const isFree = name !== undefined && (name.like || !isExact(name))
  return kindOfEvent(isFree ? { ...example, event: event.event } : example) === kindOfEvent(event)
}

import { isSecret, REDACTED } from '../credentials/is-secret.ts'
import type { Mismatch } from '../fixture.ts'
import { describeChange } from '../graphql/describe-change.ts'
import { isImprecise, typeOf } from '../json.ts'
import { formatPath } from '../paths/path.ts'
import { describeLack } from '../streams/describe-lack.ts'
import { plural } from '../wording/plural.ts'
import type { CookieMiss, Fault } from './fault.ts'
import { insteadOfKey, nearMissOfRoute, nearMissOfValue } from './likely-cause.ts'
import { preview } from './preview.ts'

interface Whole {
  side: 'request' | 'response'
  body: unknown
  /** The fixture's example of that body. */
  example: unknown
}

const MOST_CHANGES_SHOWN = 10

const TYPE_NAMES = {
  null: 'null',
  boolean: 'a boolean',
  number: 'a number',
  string: 'a string',
  array: 'an array',
  object: 'an object',
}

export function describeFault(fault: Fault, whole: Whole): Mismatch {
  const path = formatPath(fault.at)
  const isHidden = isSecret(fault.at, fault.expected, fault.actual)
  const hide = (value: unknown): unknown => (isHidden && value !== undefined ? REDACTED : value)
  const shown = { ...fault, expected: hide(fault.expected), actual: hide(fault.actual) }
  const text = isHidden ? describeSecret(shown, whole) : describe(shown, whole)
  return { path, message: `\`${path}\` ${text}`, expected: shown.expected, actual: shown.actual }
}

function describeSecret(fault: Fault, whole: Whole): string {
  const namesNoValue = fault.kind === 'missing' || fault.kind === 'forbidden' || fault.kind === 'cookie'
  return namesNoValue ? describe(fault, whole) : 'does not match the fixture (its value is never printed)'
}

function describe(fault: Fault, whole: Whole): string {
  const [expected, actual] = [preview(fault.expected), preview(fault.actual)]
  switch (fault.kind) {
    case 'missing': {
      const instead = insteadOfKey(fault, whole.body, whole.example)
      if (instead !== undefined) return `is missing; the ${whole.side} has ${instead}`
      return fault.expected === REDACTED ? 'is missing' : `is missing; expected ${expected}`
    }
    case 'extra':
      return `is not in the fixture, but the ${whole.side} has it: ${actual}`
    case 'forbidden':
      return `must be absent, but the ${whole.side} has it`
    case 'type':
      return `should be ${typed(fault.expected)}, but is ${typed(fault.actual)}`
    case 'value':
      return withCause(`should be ${expected}, but is ${actual}`, nearMissOfValue(fault))
    case 'repeated':
      return `should be sent once, as ${expected}, but is repeated: ${actual}`
    case 'imprecise':
      return `${isImprecise(fault.expected) ? 'holds' : `should be ${expected}, but is`} an integer beyond 2^53, which JavaScript rounds, so it cannot be compared exactly; match it by type with \`like\`, or send it as a string`
    case 'empty':
      return `should be ${expected}, but the body is empty`
    case 'not-empty':
      return `should be empty, but the body is ${actual}`
    case 'pattern':
      return `should match /${fault.pattern}/ as a whole, but is ${actual}`
    case 'format':
      return `should have the format \`${fault.format}\`, but is ${actual}`
    case 'one-of':
      return `should be one of ${preview(fault.options)}, but is ${actual}`
    case 'length':
      return `should have ${itemCount(fault)}, but has ${(fault.actual as unknown[]).length}: ${actual}`
    case 'unpaired': {
      const others = fault.unpaired.length > 1 ? `, nor for ${fault.unpaired.length - 1} more` : ''
      return withCause(
        `has no item for ${preview(fault.unpaired[0])}${others}`,
        inNearest(fault.nearest, whole),
      )
    }
    case 'no-event':
      return withCause(describeLack(fault), inNearest(fault.nearest, whole))
    case 'bad-event':
      return fault.problem
    case 'cookie':
      return fault.misses.map(describeCookie).join(', and ')
    case 'content-type':
      return `should be ${expected}, but is ${fault.actual === undefined ? 'missing' : actual}, so the body is not read: ${preview(fault.body)}`
    case 'malformed':
      return `cannot be parsed (${fault.reason}): ${actual}`
    case 'document':
      return fault.problem
    case 'operation': {
      const more = fault.changes.length - MOST_CHANGES_SHOWN
      const shown = fault.changes.slice(0, MOST_CHANGES_SHOWN).map(describeChange)
      return shown.join('; it ') + (more > 0 ? `; and ${more} more` : '')
    }
    case 'errors':
      return `is not in the fixture, but the response has it: ${preview(fault.actual, 400)}`
    case 'route':
      return withCause(`should be ${fault.expected}, but is ${fault.actual}`, nearMissOfRoute(fault))
  }
}

function inNearest(misses: readonly Fault[], whole: Whole): string | undefined {
  const told = misses.slice(0, 3).map((miss) => describeFault(miss, whole).message)
  return told.length > 0 ? `in the nearest, ${told.join(' and ')}` : undefined
}

function describeCookie({ cookie, attribute, problem }: CookieMiss): string {
  const whose = cookie === '' ? 'the cookie with no name' : `the cookie \`${cookie}\``
  const what = attribute === undefined ? whose : `the attribute \`${attribute}\` of ${whose}`
  return problem === 'missing' ? `lacks ${what}` : `has another value for ${what}`
}

function withCause(text: string, cause: string | undefined): string {
  return cause === undefined ? text : `${text}; ${cause}`
}

function typed(value: unknown): string {
  return value === null ? 'null' : `${TYPE_NAMES[typeOf(value)]} (${preview(value)})`
}

function itemCount({ min, max }: { min: number; max: number }): string {
  const items = (count: number): string => `${count} ${plural(count, 'item')}`
  if (max === 0) return 'no items, since its example has none'
  if (min === max) return items(min)
  return max === Infinity ? `at least ${items(min)}` : `${min} to ${items(max)}`
}

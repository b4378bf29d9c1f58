import { isSecret, REDACTED } from '../credentials/is-credential.ts'
import type { Mismatch } from '../fixture.ts'
import { describeChange } from '../graphql/compare-operations.ts'
import { readBody } from '../http/body.ts'
import { headerText, type ResponseMessage } from '../http/message.ts'
import { isArray, isImprecise, isObject, own } from '../json.ts'
import { find, formatPath, type Path } from '../paths.ts'
import { matchPath, splitPath } from '../routes/route.ts'
import { decodeSegment } from '../routes/segment.ts'
import { describeLack } from '../streams/match-stream.ts'
import { firstFew, listNames, plural } from '../wording.ts'
import type { CookieMiss, Fault, RouteMiss } from './fault.ts'
import { findRenames, hasSimilarName } from './find-renames.ts'
import { describeType, preview } from './preview.ts'

interface Whole {
  side: 'request' | 'response'
  body: unknown
  /** The fixture's example of that body. */
  example: unknown
}

const MOST_CHANGES_SHOWN = 10

export function describeFault(fault: Fault, whole: Whole): Mismatch {
  const path = formatPath(fault.at)
  const isHidden = isSecret(fault.at, fault.expected, fault.actual)
  const hide = (value: unknown): unknown => (isHidden && value !== undefined ? REDACTED : value)
  const shown = { ...fault, expected: hide(fault.expected), actual: hide(fault.actual) }
  const namesNoValue = fault.kind === 'missing' || fault.kind === 'forbidden' || fault.kind === 'cookie'
  const text =
    isHidden && !namesNoValue
      ? 'does not match the fixture (its value is never printed)'
      : describe(shown, whole)
  return { path, message: `\`${path}\` ${text}`, expected: shown.expected, actual: shown.actual }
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
    case 'cookie':
      return fault.misses.map(describeCookie).join(', and ')
    case 'content-type':
      return `should be ${expected}, but is ${fault.actual === undefined ? 'missing' : actual}, so the body is not read: ${preview(fault.body)}`
    case 'malformed':
      return `cannot be parsed (${fault.reason}): ${actual}`
    case 'bad-event':
    case 'document':
      return fault.problem
    case 'operation': {
      const changes = fault.changes.map((change, i) => (i > 0 ? 'it ' : '') + describeChange(change))
      return firstFew(changes, MOST_CHANGES_SHOWN).join('; ')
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
  return value === null ? 'null' : `${describeType(value)} (${preview(value)})`
}

function itemCount({ min, max }: { min: number; max: number }): string {
  const items = (count: number): string => `${count} ${plural(count, 'item')}`
  if (max === 0) return 'no items, since its example has none'
  if (min === max) return items(min)
  return max === Infinity ? `at least ${items(min)}` : `${min} to ${items(max)}`
}

const MOST_KEYS_SHOWN = 8
const MOST_VALUES_SEARCHED = 200

/** What the message has in place of a missing key: a respelling, the key in another place, or other keys. */
function insteadOfKey(
  { at, parent, known, expected }: Extract<Fault, { parent: unknown }>,
  body: unknown,
  example: unknown,
): string | undefined {
  const key = String(at.at(-1))
  const unexpected = Object.keys(parent).filter((each) => !known.keys?.has(each))
  const isBody = at[0] === 'req' || at[0] === 'res'
  const rename = findRenames(parent, unexpected, new Map([[key, expected]])).find(hasSimilarName)
  const mayHaveMoved = isBody && rename?.basis !== 'spelling' && !at.some(Number.isInteger)
  const moved = mayHaveMoved ? findStrayKey(body, example, key, at.slice(0, 1)) : undefined
  if (moved !== undefined) return `\`${formatPath(moved)}\``
  if (rename) return `\`${rename.key}\``
  if (!isBody && at[0] !== 'query') return undefined
  return unexpected.length === 0 ? undefined : `${listNames(unexpected, MOST_KEYS_SHOWN)} there`
}

/** A key that the fixture expects where it stands, such as another object's `id`, has not moved there. */
function findStrayKey(body: unknown, example: unknown, key: string, root: Path): Path | undefined {
  const queue: [unknown, Path][] = [[body, root]]
  for (const [value, path] of queue) {
    const isStray = own(value, key) !== undefined && find(example, [...path.slice(1), key]).length === 0
    if (isStray) return [...path, key]
    const children = isObject(value) ? Object.entries(value) : isArray(value) ? [[0, value[0]] as const] : []
    for (const [step, child] of children)
      if (queue.length < MOST_VALUES_SEARCHED) queue.push([child, [...path, step]])
  }
  return undefined
}

function nearMissOfValue({ expected, actual }: Fault): string | undefined {
  if (typeof expected !== 'string' || typeof actual !== 'string') return undefined
  if (expected.toLowerCase() === actual.toLowerCase()) return 'they differ only in case'
  if (expected.trim() === actual.trim()) return 'they differ only in white space at the ends'
  if (expected.normalize() === actual.normalize()) return 'they differ only in how accents are encoded'
  if (expected.length < 100) return undefined
  let same = 0
  while (expected[same] === actual[same]) same++
  return `they first differ at character ${same + 1}`
}

export function nearMissOfRoute({ route, method, path }: RouteMiss): string | undefined {
  const fits = (parts: string[], candidate = route): boolean => matchPath(candidate, parts) !== undefined
  const parts = splitPath(path)
  if (fits(parts)) return 'only the method differs'
  if (method !== route.method) return undefined
  if (fits([...parts, '']) || (parts.at(-1) === '' && fits(parts.slice(0, -1))))
    return 'only a trailing slash differs'
  const fitsOnce = (respell: (text: string) => string): boolean =>
    fits(parts.map(respell), {
      ...route,
      segments: route.segments.map((segment) => ({ ...segment, text: respell(segment.text) })),
    })
  if (fitsOnce((text) => text.toLowerCase())) return 'the paths differ only in case'
  if (fitsOnce((text) => decodeSegment(text).replaceAll('%', '%25')))
    return 'the paths differ only in percent-encoding, which servers do not undo before routing'
  const extra = parts.length - route.segments.length
  if (extra > 0 && fits(parts.slice(extra)))
    return `the path has the prefix \`/${parts.slice(0, extra).join('/')}\``
  return undefined
}

/** A last line for a failure's message, where the response as a whole says more than its mismatches do. */
export function explainResponse({ faults }: { faults: readonly Fault[] }, response: ResponseMessage): string {
  const { status, headers } = response
  const failedAt = (root: string): boolean => faults.some(({ at }) => at[0] === root)
  const body = readBody(response)
  const isPage = typeof body === 'string' && /html/i.test(headerText(headers, 'content-type') ?? '')
  if (failedAt('status') && status >= 300 && status < 400 && headers.has('location')) {
    return `\nThe API redirects to ${preview(headerText(headers, 'location'))}, and redirects are not followed.`
  }
  if (
    isPage &&
    /<\w/.test(body) &&
    (failedAt('status') || faults.some(({ kind }) => kind === 'content-type'))
  ) {
    const text = body
      .slice(0, 5000)
      .replace(/<(script|style)[\s\S]*?(<\/\1>|$)|<[^>]*>/gi, ' ')
      .replace(/\s+/g, ' ')
      .trim()
    return `\nThe response is an HTML page, perhaps from a proxy, a wrong base URL or an unhandled error. It says: ${preview(text, 200)}`
  }
  return failedAt('status') && body !== undefined
    ? `\nThe API answered ${status} with ${preview(body, 400)}`
    : ''
}

import type { Expectation } from '../compile/expectation.ts'
import { type Cookie, isCookieHeader, parseCookies } from '../http/cookies.ts'
import { isMediaType, projectMediaType } from '../http/media-type.ts'
import { type HeaderLines, headerText, splitHeader } from '../http/message.ts'
import type { Path } from '../paths.ts'
import type { Cause, Comparison, CookieMiss } from './fault.ts'
import { isExact, matchScalar } from './match-scalar.ts'
import { findFaults, matchMissing, matchValue } from './match-value.ts'

export function matchHeaders(
  known: Expectation,
  headers: HeaderLines,
  root: string,
  comparison: Comparison,
): void {
  for (const [name, expectation] of known.keys ?? []) {
    const at = [root, name]
    const text = headerText(headers, name)
    if (text === undefined) {
      const names = Object.fromEntries([...headers.keys()].map((key) => [key, true]))
      matchMissing(known, names, name, [root], comparison)
      continue
    }
    if (expectation.loose !== undefined) comparison.filled.add(expectation.loose)
    if (isCookieHeader(name)) matchCookies(expectation, headers.get(name) ?? [], at, comparison)
    else if (!['content-type', 'accept'].includes(name) || !mediaTypesAgree(expectation, text, comparison)) {
      const strictly: Comparison =
        name === 'content-type' ? { ...comparison, strictness: 'exact' } : comparison
      matchValue(expectation, expectation.items ? splitHeader(text, ',') : text, at, strictly)
    }
  }
}

/** Compares once more without what does not count: case, and parameters that the fixture does not state. */
function mediaTypesAgree(expectation: Expectation, text: string, comparison: Comparison): boolean {
  const examples = [expectation.example].flat().map(String)
  const sent = splitHeader(text, ',')
  if (!expectation.items && (sent.length > 1 || splitHeader(examples[0] as string, ',').length > 1))
    return false

  const essence = (type: string): string => projectMediaType(type, '')
  const projected = sent.map((type) => {
    const stated = examples.find((example) => essence(example) === essence(type)) ?? ''
    return isMediaType(type, stated) && isExact(expectation) ? stated : projectMediaType(type, stated)
  })
  const actual = expectation.items ? projected : (projected[0] ?? '')
  return findFaults(expectation, actual, [], { ...comparison, strictness: 'exact' }).length === 0
}

type SentCookie = Cookie & { line: string }

/** Compares a `cookie` or `set-cookie` header by cookie name. */
function matchCookies(header: Expectation, lines: readonly string[], at: Path, comparison: Comparison): void {
  const name = at[1] as string
  const sent = lines.flatMap((line) => parseCookies(name, line).map((cookie) => ({ ...cookie, line })))
  const fail = (cause: Cause): void =>
    void comparison.faults.push({ ...cause, at, expected: header.example, actual: lines })

  const misses = (header.items ?? [header]).flatMap((expectation) => {
    const wanted = parseCookies(name, String(expectation.example))
    const found = wanted.map((cookie) => counterpart(cookie, sent, name))
    const comparesValues = comparison.strictness === 'exact' && !expectation.like && isExact(expectation)
    const own = wanted.flatMap((cookie, i) => compareCookie(cookie, found[i], comparesValues))
    if (own.length === 0 && !isExact(expectation)) {
      // A rule may apply to the stated cookies alone, or of the whole line.
      const texts = [found.map((cookie) => `${cookie?.name}=${cookie?.value}`).join('; '), found[0]?.line]
      const causes = texts.flatMap((text) => matchScalar(expectation, text, comparison.strictness) ?? [])
      if (causes.length === texts.length) fail(causes[0] as Cause)
    }
    return own
  })
  if (misses.length > 0) fail({ kind: 'cookie', misses })
}

/** Of two cookies with one name, a server reads the first, and a browser keeps the last for each scope. */
function counterpart(wanted: Cookie, sent: readonly SentCookie[], header: string): SentCookie | undefined {
  const sameName = sent.filter(({ name }) => name === wanted.name)
  if (header === 'cookie') return sameName[0]
  const scope = ['path', 'domain'].filter((key) => wanted.attributes.has(key))
  const isInScope = ({ attributes }: Cookie): boolean =>
    scope.every((key) => attributes.get(key) === wanted.attributes.get(key))
  return sameName.findLast(isInScope) ?? sameName.at(-1)
}

function compareCookie(wanted: Cookie, found: Cookie | undefined, comparesValues: boolean): CookieMiss[] {
  const cookie = wanted.name
  if (found === undefined) return [{ cookie, problem: 'missing' }]
  const misses: CookieMiss[] =
    comparesValues && found.value !== wanted.value ? [{ cookie, problem: 'differs' }] : []
  for (const [attribute, value] of wanted.attributes) {
    const isMadeUp = !comparesValues && (attribute === 'expires' || attribute === 'max-age')
    if (!found.attributes.has(attribute)) misses.push({ cookie, attribute, problem: 'missing' })
    else if (!isMadeUp && found.attributes.get(attribute) !== value)
      misses.push({ cookie, attribute, problem: 'differs' })
  }
  return misses
}

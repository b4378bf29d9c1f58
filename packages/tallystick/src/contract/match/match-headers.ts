import type { Expectation } from '../compile/expectation.ts'
import { type Cookie, isCookieHeader, parseCookies } from '../http/cookies.ts'
import { projectMediaType } from '../http/media-type.ts'
import { type HeaderLines, headerText, splitHeader } from '../http/message.ts'
import type { Path } from '../path.ts'
import { type Cause, type Comparison, trial } from './fault.ts'
import { isExact, matchScalar } from './match-scalar.ts'
import { matchValue, mayBeMissing } from './match-value.ts'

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
      if (mayBeMissing(expectation, comparison)) continue
      const parent = Object.fromEntries([...headers.keys()].map((key) => [key, true]))
      comparison.faults.push({
        kind: 'missing',
        parent,
        known,
        at,
        expected: expectation.example,
        actual: undefined,
      })
      continue
    }
    if (expectation.loose !== undefined) comparison.filled.add(expectation.loose)
    if (isCookieHeader(name)) matchCookies(expectation, headers.get(name) ?? [], at, comparison)
    else if (name !== 'content-type' && name !== 'accept') {
      matchValue(expectation, expectation.items ? splitHeader(text, ',') : text, at, comparison)
    } else if (!mediaTypesAgree(expectation, text, comparison)) {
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
    const agrees = projectMediaType(type, stated) === projectMediaType(stated, stated)
    return agrees && isExact(expectation) ? stated : projectMediaType(type, stated)
  })
  const result = trial({ ...comparison, strictness: 'exact' })
  matchValue(expectation, expectation.items ? projected : (projected[0] ?? ''), [], result)
  return result.faults.length === 0
}

function matchCookies(header: Expectation, lines: readonly string[], at: Path, comparison: Comparison): void {
  const name = at[1] as string
  const sent = lines.flatMap((line) => parseCookies(name, line).map((cookie) => ({ ...cookie, line })))
  for (const expectation of header.items ?? [header]) {
    const wanted = parseCookies(name, String(expectation.example))
    const found = wanted.map((cookie) => sent.findLast((each) => each.name === cookie.name))
    const comparesValues = comparison.strictness === 'exact' && !expectation.like && isExact(expectation)
    const causes = wanted.flatMap((cookie, i) => compareCookie(cookie, found[i], comparesValues))
    if (causes.length === 0 && !isExact(expectation)) {
      // A rule may speak of the stated cookies alone, or of the whole line.
      const texts = [found.map((cookie) => `${cookie?.name}=${cookie?.value}`).join('; '), found[0]?.line]
      const misses = texts.flatMap((text) => matchScalar(expectation, text, comparison.strictness) ?? [])
      if (misses.length === texts.length) causes.push(misses[0] as Cause)
    }
    for (const cause of causes)
      comparison.faults.push({ ...cause, at, expected: expectation.example, actual: lines })
  }
}

function compareCookie(wanted: Cookie, found: Cookie | undefined, comparesValues: boolean): Cause[] {
  const cause = { kind: 'cookie', cookie: wanted.name } as const
  if (found === undefined) return [{ ...cause, problem: 'missing' }]
  const causes: Cause[] =
    comparesValues && found.value !== wanted.value ? [{ ...cause, problem: 'differs' }] : []
  for (const [attribute, value] of wanted.attributes) {
    const isMadeUp = !comparesValues && (attribute === 'expires' || attribute === 'max-age')
    if (!found.attributes.has(attribute)) causes.push({ ...cause, attribute, problem: 'missing' })
    else if (!isMadeUp && found.attributes.get(attribute) !== value)
      causes.push({ ...cause, attribute, problem: 'differs' })
  }
  return causes
}

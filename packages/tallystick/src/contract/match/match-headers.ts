import type { Expectation } from '../compile/expectation.ts'
import { isCookieHeader } from '../http/cookies.ts'
import { isMediaType, projectMediaType } from '../http/media-type.ts'
import { type HeaderLines, headerText, splitHeader } from '../http/message.ts'
import { type Comparison, trial } from './fault.ts'
import { matchCookies } from './match-cookies.ts'
import { isExact } from './match-scalar.ts'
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
    return isMediaType(type, stated) && isExact(expectation) ? stated : projectMediaType(type, stated)
  })
  const result = trial({ ...comparison, strictness: 'exact' })
  matchValue(expectation, expectation.items ? projected : (projected[0] ?? ''), [], result)
  return result.faults.length === 0
}

import { isArray, isObject, own } from '../../../contract/json.ts'
import { preview } from '../../../contract/match/preview.ts'
import type { Warn } from './rules/pact-rule.ts'

/** What the import understands: anything, a text that fits, these attributes, or what the value itself decides. A list is judged by its items. */
export type Known = true | RegExp | { readonly [attribute: string]: Known } | ((value: unknown) => Known)

/** Pact's specification asks a reader to pass over what it does not know, with a warning. */
export function warnOfUnknown(value: unknown, known: Known, at: string, warn: Warn): void {
  const unknownValue = (): void =>
    warn(
      `${at ? `\`${at}\`` : 'the entry'} is \`${preview(value, 40)}\`, a value that the import does not know and passes over`,
    )
  if (known === true || value === null || value === undefined) return
  if (isArray(value)) for (const item of value) warnOfUnknown(item, known, at, warn)
  else if (typeof known === 'function') warnOfUnknown(value, known(value), at, warn)
  else if (known instanceof RegExp) {
    if (isObject(value) || !known.test(String(value))) unknownValue()
  } else if (!isObject(value)) unknownValue()
  else {
    for (const [key, child] of Object.entries(value)) {
      const [inner, path] = [
        (own(known, key) ?? own(known, '*')) as Known | undefined,
        at ? `${at}.${key}` : key,
      ]
      if (inner === undefined)
        warn(`\`${path}\` is an attribute that the import does not know and passes over`)
      else warnOfUnknown(child, inner, path, warn)
    }
  }
}

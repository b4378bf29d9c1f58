/** A string, number, boolean or `null` as a literal. A symbol represents the constant of its name. */
export function printScalar(value: unknown): string {
  if (typeof value === 'string') return printString(value)
  if (typeof value === 'symbol') return value.description as string
  return Object.is(value, -0) ? '-0' : String(value).replace('e+', 'e')
}

export function printKey(key: string): string {
  // Unless it is computed, this key sets the prototype, quoted or not.
  if (key === '__proto__') return "['__proto__']"
  return /^[A-Za-z_$][\w$]*$/.test(key) ? key : printString(key)
}

/** In single quotes, unless double ones need fewer escapes. */
function printString(text: string): string {
  const json = escapeUnseen(JSON.stringify(text))
  if (text.split("'").length > text.split('"').length) return json
  const inner = json.slice(1, -1).replace(/\\.|'/g, (found) => {
    if (found === "'") return "\\'"
    return found === '\\"' ? '"' : found
  })
  return `'${inner}'`
}

/** Controls, line breaks, lone surrogates, and characters that reorder text or take no room. */
const UNSEEN = /[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]/gu

/** Spells out what an editor would hide or a parser would act on, so that code reads as it runs. */
export function escapeUnseen(text: string): string {
  return text.replace(UNSEEN, (character) => {
    const hex = (character.codePointAt(0) as number).toString(16).padStart(4, '0')
    return hex.length > 4 ? `\\u{${hex}}` : `\\u${hex}`
  })
}

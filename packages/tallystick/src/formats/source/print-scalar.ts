import { escapeUnseen } from './escape-unseen.ts'

/** A string, number, boolean or `null` as a literal. */
export function printScalar(value: unknown): string {
  if (typeof value === 'string') return printString(value)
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

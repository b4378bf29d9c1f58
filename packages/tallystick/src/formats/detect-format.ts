import { TallystickError } from '../contract/errors.ts'
import { isArray, isObject, own, typeOf } from '../contract/json.ts'

export type FormatName = 'pact' | 'har' | 'openapi'

const MOST_KEYS = 5

/** Tells a document's format from its content. `subject` is what a message calls the document. */
export function detectFormat(document: unknown, subject: string): FormatName {
  const has = (key: string): boolean => own(document, key) !== undefined
  if (has('openapi') || has('swagger')) return 'openapi'
  if (isObject(own(document, 'log'))) return 'har'
  if (has('interactions') || has('messages') || (has('consumer') && has('provider'))) return 'pact'
  throw new TallystickError(
    `${subject} is not a Pact, HAR or OpenAPI file: ${describe(document)}. ` +
      'Pact has "interactions" at its top, HAR has "log", and OpenAPI has "openapi" or "swagger".',
  )
}

function describe(document: unknown): string {
  if (document === null || document === undefined) return 'it is empty'
  if (typeof document === 'string') return 'it holds plain text'
  if (!isObject(document)) return `it holds ${isArray(document) ? 'an array' : `a ${typeOf(document)}`}`
  if (isArray(document.item) && isObject(document.info)) {
    return 'it looks like a Postman collection, which you can convert to OpenAPI first'
  }
  const keys = Object.keys(document)
  if (keys.length === 0) return 'it holds an empty object'
  const shown = keys.slice(0, MOST_KEYS).map((key) => JSON.stringify(key.slice(0, 40)))
  return `its top has ${shown.join(', ')}${keys.length > MOST_KEYS ? ' and more' : ''}`
}

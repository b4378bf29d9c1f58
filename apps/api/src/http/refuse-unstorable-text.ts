import type { RequestHandler } from 'express'
import { HttpError } from './http-error.ts'

// Postgres refuses a NUL, and half of a surrogate pair would be stored as another character.
const UNSTORABLE = /[\0\p{Surrogate}]/u

/**
 * Answers 400 if the query or the parsed body holds text that the database cannot store.
 *
 * @example
 * app.use(express.json(), refuseUnstorableText)
 */
export const refuseUnstorableText: RequestHandler = ({ query, body }, _response, next) => {
  // A queue that grows as it is read, since a body can nest deeper than the call stack.
  const fields: [string, unknown][] = Object.entries({ query, body })
  for (const [name, value] of fields) {
    if (typeof value === 'object' && value !== null) {
      for (const field of Object.entries(value)) fields.push(field)
    } else if (typeof value === 'string' && UNSTORABLE.test(value)) {
      throw new HttpError(400, {
        code: 'VALIDATION_ERROR',
        message: `${name}: Remove the NUL or the incomplete character.`,
      })
    }
  }
  next()
}

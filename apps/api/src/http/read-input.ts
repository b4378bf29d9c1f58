import type { Request } from 'express'
import { z } from 'zod'
import { HttpError } from './http-error.ts'

const nothing = z.strictObject({}).optional()

/**
 * Parses a request's query, body and headers, or throws a 400 that names each wrong field. A query or body with
 * no schema must be empty, so nothing that a client sends is silently ignored.
 *
 * @example
 * const { body } = readInput(request, { body: z.strictObject({ name: z.string() }) })
 */
export function readInput<Query = undefined, Body = undefined, Headers = undefined>(
  { query, body, headers }: Request,
  schemas: { query?: z.ZodType<Query>; body?: z.ZodType<Body>; headers?: z.ZodType<Headers> } = {},
): { query: Query; body: Body; headers: Headers } {
  const result = z.object({ query: nothing, body: nothing, ...schemas }).safeParse({ query, body, headers })
  if (result.success) return result.data as { query: Query; body: Body; headers: Headers }

  const message = result.error.issues.map(({ path, message }) => `${path.join('.')}: ${message}`).join('; ')
  throw new HttpError(400, { code: 'VALIDATION_ERROR', message })
}

import type { Request } from 'express'
import { z } from 'zod'
import { HttpError } from './http-error.ts'

const nothing = z.strictObject({}).optional()

/**
 * Parses a request's query and body, or throws a 400 that names each wrong field. A part with no schema must be
 * empty, so nothing that a client sends is silently ignored.
 *
 * @example
 * const { body } = readInput(request, { body: z.strictObject({ name: z.string() }) })
 */
export function readInput<Query = undefined, Body = undefined>(
  { query, body }: Request,
  schemas: { query?: z.ZodType<Query>; body?: z.ZodType<Body> } = {},
): { query: Query; body: Body } {
  const result = z.object({ query: nothing, body: nothing, ...schemas }).safeParse({ query, body })
  if (result.success) return result.data as { query: Query; body: Body }

  const message = result.error.issues.map(({ path, message }) => `${path.join('.')}: ${message}`).join('; ')
  throw new HttpError(400, { code: 'VALIDATION_ERROR', message })
}

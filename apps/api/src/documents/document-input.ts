import { z } from 'zod'

const MAX_INTEGER = 2 ** 31 - 1
const MAX_TITLE = 200
const MAX_BODY = 500_000

/** Room for the longest document in any JSON: a character takes 12 bytes at most, as two `\u` escapes. */
export const MAX_DOCUMENT_BYTES = 12 * (MAX_TITLE + MAX_BODY) + 1000

const countUpTo = (max: number): z.ZodType<number, string> =>
  z
    .string()
    .regex(/^[1-9]\d*$/, 'Expected a whole number from 1')
    .transform(Number)
    .pipe(z.number().max(max))

export const documentNumber = countUpTo(MAX_INTEGER)

export const newDocument = z.strictObject({
  title: z.string().trim().min(1).max(MAX_TITLE),
  body: z.string().max(MAX_BODY),
})

export const documentChanges = newDocument
  .extend({ version: z.int().positive().max(MAX_INTEGER) })
  .partial()
  .refine((changes) => Object.keys(changes).length > 0, 'Expected a title, a body or a version')

export const documentSearch = z.strictObject({
  search: z.string().default(''),
  page: countUpTo(MAX_INTEGER).default(1),
  pageSize: countUpTo(100).default(10),
})

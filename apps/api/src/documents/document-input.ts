import { z } from 'zod'

const MAX_INTEGER = 2 ** 31 - 1

const countUpTo = (max: number): z.ZodType<number, string> =>
  z
    .string()
    .regex(/^[1-9]\d*$/, 'Expected a whole number from 1')
    .transform(Number)
    .pipe(z.number().max(max))

export const documentNumber = countUpTo(MAX_INTEGER)

export const newDocument = z.strictObject({ title: z.string().trim().min(1).max(200), body: z.string() })

export const documentChanges = newDocument
  .partial()
  .refine((changes) => Object.keys(changes).length > 0, 'Expected a title, a body or both')

export const documentSearch = z.strictObject({
  search: z.string().default(''),
  page: countUpTo(MAX_INTEGER).default(1),
  pageSize: countUpTo(100).default(10),
})

import { z } from 'zod'

export const document = z.object({
  number: z.int().positive(),
  title: z.string(),
  body: z.string(),
  version: z.int().positive(),
  updatedAt: z.date(),
})

export const documentPage = z.object({
  items: z.array(document.omit({ body: true, version: true })),
  total: z.int(),
})

export type Document = z.infer<typeof document>
export type DocumentPage = z.infer<typeof documentPage>

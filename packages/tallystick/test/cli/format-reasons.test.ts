import { expect, test } from 'vitest'
import { formatReasons } from '../../src/cli/print/format-import.ts'

test('a group is headed by its reason, and each example has its places apart from its other particulars', () => {
  const remarks = [
    { item: 'GET /books', reason: '`query.a`, `query.b`: the keyword `maximum` is not checked' },
    { item: 'POST /books', reason: '`req.title`: the keyword `minLength` is not checked' },
  ]

  expect(formatReasons('Warnings', remarks)).toBe(`Warnings
  2 times: the keyword … is not checked
    - GET /books: \`query.a\`, \`query.b\`: \`maximum\`
    - POST /books: \`req.title\`: \`minLength\`

`)
})

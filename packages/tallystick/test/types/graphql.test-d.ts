import { expectTypeOf } from 'vitest'
import type { ErrorOf, RequestOf, ResponseOf } from '../../src/index.ts'
import { mockApi } from '../../src/msw.ts'
import { book } from '../contract/graphql/book.ts'

expectTypeOf<RequestOf<typeof book>['variables']>().toEqualTypeOf<{ id: string }>()
expectTypeOf<ResponseOf<typeof book>['data']>().toEqualTypeOf<{
  book: { __typename: string; title: string }
}>()
expectTypeOf<ErrorOf<typeof book, 'hidden'>['errors']>().toEqualTypeOf<{ message: string }[]>()

const mock = mockApi([book])
mock.use(book, { req: { variables: { id: '2' } }, res: { data: { book: { title: 'Persuasion' } } } })
mock.use(book, { error: 'hidden', res: { errors: [{ message: 'Gone' }] } })
expectTypeOf(mock.calls(book).map(({ body }) => body.variables.id)).toEqualTypeOf<string[]>()

// @ts-expect-error: the fixture has no such variable
mock.use(book, { req: { variables: { isbn: '2' } } })
// @ts-expect-error: the query selects no such field
mock.use(book, { res: { data: { book: { isbn: '2' } } } })

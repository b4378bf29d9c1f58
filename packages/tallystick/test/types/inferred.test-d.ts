import { expectTypeOf } from 'vitest'
import type { ErrorOf, Fixture, RequestOf, ResponseOf } from '../../src/index.ts'

const plain = {
  route: 'POST /users',
  req: { name: 'Ada', age: 36, admin: false, tags: ['a'], note: 'hi' },
  res: { user: { name: 'Ada', bio: 'x', role: 'admin' }, items: [{ n: 1 }], totals: { eu: 1 }, '@a.b': 'c' },
  generated: { user: { id: 'u1' }, items: [{ id: 7 }] },
  rules: {
    'req.note': { optional: true },
    'res.user.bio': { nullable: true },
    'res.user.role': { oneOf: ['admin', 'guest'] },
    'res.items[*].id': { optional: true },
    'res.totals.*': { like: true },
    'res["@a.b"]': { optional: true, format: 'url' },
  },
  errors: {
    taken: { status: 422, res: { code: 'TAKEN' }, generated: { trace: 1 } },
    invalid: { status: 400, res: { field: 'name' }, rules: { 'res.field': { nullable: true } } },
  },
}

expectTypeOf(plain).toExtend<Fixture>()
expectTypeOf<RequestOf<typeof plain>>().toEqualTypeOf<{
  name: string
  age: number
  admin: boolean
  tags: string[]
  note?: string
}>()
expectTypeOf<ResponseOf<typeof plain>>().toEqualTypeOf<{
  user: { name: string; bio: string | null; role: string; id: string }
  items: { n: number; id?: number }[]
  totals: Record<string, number>
  '@a.b'?: string
}>()
expectTypeOf<ErrorOf<typeof plain, 'taken'>>().toEqualTypeOf<{ code: string; trace: number }>()
expectTypeOf<ErrorOf<typeof plain>>().toEqualTypeOf<
  { code: string; trace: number } | { field: string | null }
>()
// @ts-expect-error: there is no such error
export type Unknown = ErrorOf<typeof plain, 'missing'>

// Under `as const` examples still widen, and only `oneOf` keeps its literals.
const constant = {
  route: 'POST /users',
  req: { name: 'Ada', tags: ['a', 'b'], note: 'x' },
  res: { role: 'admin', active: true, items: [{ n: 1 }, { m: 2 }] },
  generated: { items: [{ id: 'a' }, { key: 'b' }] },
  rules: { 'res.role': { oneOf: ['admin', 'guest'] }, 'req.note': { optional: false } },
  errors: { gone: { status: 410, res: { code: 'GONE' } } },
} as const

expectTypeOf(constant).toExtend<Fixture>()
expectTypeOf<RequestOf<typeof constant>>().toEqualTypeOf<{ name: string; tags: string[]; note: string }>()
expectTypeOf<ResponseOf<typeof constant>>().toEqualTypeOf<{
  role: 'admin' | 'guest'
  active: boolean
  items: ({ n: number; id: string } | { m: number; key: string })[]
}>()
expectTypeOf<ErrorOf<typeof constant>>().toEqualTypeOf<{ code: string }>()

// Bodies that are no objects, or are not stated.
expectTypeOf<ResponseOf<{ res: null }>>().toEqualTypeOf<null>()
expectTypeOf<ResponseOf<{ res: 'pong' }>>().toEqualTypeOf<string>()
expectTypeOf<ResponseOf<{ generated: { id: 1 }[] }>>().toEqualTypeOf<{ id: number }[]>()
expectTypeOf<ResponseOf<{ res: { a: 1 }; rules: { res: { nullable: true } } }>>().toEqualTypeOf<{
  a: number
} | null>()
expectTypeOf<ResponseOf<{ res: { 1: 'a' }; generated: { 2: 0 } }>>().toEqualTypeOf<{ 1: string; 2: number }>()
expectTypeOf<RequestOf<{ route: string }>>().toBeUnknown()
expectTypeOf<ResponseOf<Fixture>>().toBeUnknown()
expectTypeOf<ErrorOf<{ route: string }>>().toBeNever()

// Fixtures that share a route make a union.
expectTypeOf<ResponseOf<{ res: { a: 1 } } | { res: null }>>().toEqualTypeOf<{ a: number } | null>()
expectTypeOf<RequestOf<{ req: { a: 1 } } | { req: { b: 'x' } }>>().toEqualTypeOf<
  { a: number } | { b: string }
>()

// A key that only some items have is optional.
const mixed = { res: [{ id: 1, label: 'x' }, { id: 2 }] }
expectTypeOf<ResponseOf<typeof mixed>[number]['label']>().toEqualTypeOf<string | undefined>()

// Items that are alike give one type, not a union of copies.
const alike = {
  req: [{ n: 1 }, { n: 2 }],
  res: [{ n: 1 }, { n: 2 }],
  generated: [{ id: 'a' }, { id: 'b' }],
} as const
expectTypeOf<RequestOf<typeof alike>>().toEqualTypeOf<{ n: number }[]>()
expectTypeOf<ResponseOf<typeof alike>>().toEqualTypeOf<{ n: number; id: string }[]>()

// A rule under a computed key could be on any path, so it is put on none.
declare const path: string
declare const below: `res.${string}`
declare const byPattern: Record<typeof below, { optional: true }> & { 'res.bio': { nullable: true } }
const helped = { res: { name: 'Ada', bio: 'x' }, rules: { [path]: { nullable: true } } }
expectTypeOf<ResponseOf<typeof helped>>().toEqualTypeOf<{ name: string; bio: string }>()
expectTypeOf<ResponseOf<{ res: typeof helped.res; rules: typeof byPattern }>>().toEqualTypeOf<{
  name: string
  bio: string | null
}>()

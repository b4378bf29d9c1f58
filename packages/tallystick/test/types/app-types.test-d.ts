import { expectTypeOf } from 'vitest'
import { type Fixture, type ResponseOf, vary } from '../../src/index.ts'

declare enum Size {
  Small = 'small',
  Large = 'large',
}
interface Person {
  id: string & { readonly brand: 'Person' }
  name: string
  manager: Person | null
  password?: never
}
interface NewTask {
  title: string
  size: Size
  tags?: string[]
}
interface Task {
  id: number
  title: string
  state: 'open' | 'done'
  note: string | null
  due: Date
  owners: Person[]
  counts: Record<string, number>
  extra: unknown
  'a.b': boolean
}
type Typed = Fixture<NewTask, Task>

const route = 'POST /tasks'
const req = { title: 'Sweep', size: 'small' } as const

const task = {
  route,
  req: { ...req, tags: ['home'] },
  res: { title: 'Sweep', state: 'open', note: 'n', owners: [{ name: 'Ada' }], extra: null },
  generated: { id: 1, due: '2030-01-15T09:00:00Z', owners: [{ id: 'p1' }], counts: { seen: 2 } },
  rules: {
    status: { oneOf: [200, 201] },
    'query.page': { optional: true },
    'headers.x-key': { like: true },
    'req.tags': { optional: true },
    'res.note': { nullable: true },
    'res.state': { oneOf: ['open', 'done'] },
    'res.owners[*].name': { like: true },
    'res.owners[0].manager.manager.name': { like: true },
    'res.owners[*].password': { absent: true },
    'res.counts.*': { like: true },
    'res.extra.any[0].thing': { like: true },
    'res["a.b"]': { optional: true },
  },
  bind: { 'res.id': '{other.res.id}', 'params.id': '{other.res.id}' },
  errors: { gone: { status: 410, res: { code: 'GONE' } } },
} satisfies Typed

// Typed, it is still a fixture like any other.
expectTypeOf(task).toExtend<Fixture>()
export const annotated = (typed: Typed): Fixture => typed
expectTypeOf<ResponseOf<typeof task>['note']>().toEqualTypeOf<string | null>()
vary(task, { res: { title: 'Mop' } })

export const accepted = [
  { route, res: [{ title: 'Sweep' }], rules: { 'res[*].note': { nullable: true } } } satisfies Fixture<
    unknown,
    Task[]
  >,
  { route, req, res: '' } satisfies Fixture<NewTask, ''>,
  { route, req, res: { any: 1 }, rules: { 'res.any': { like: true } } } satisfies Fixture<NewTask>,
]

export const refused: Typed[] = [
  // @ts-expect-error: the request lacks a key
  { route, req: { title: 'Sweep' } },
  // @ts-expect-error: the enum has no such value
  { route, req: { ...req, size: 'huge' } },
  // @ts-expect-error: the reply has no such key
  { route, res: { title: 'Sweep', owners: [{ name: 'Ada', nick: 'A' }] } },
  // @ts-expect-error: the id is a number
  { route, generated: { id: '1' } },
  // @ts-expect-error: the title is never null
  { route, res: { title: null } },
  // @ts-expect-error: a list is meant
  { route, res: { owners: { name: 'Ada' } } },
  // @ts-expect-error: the path is mistyped
  { route, rules: { 'res.owners[*].nmae': { like: true } } },
  // @ts-expect-error: the request has no such path
  { route, rules: { 'req.note': { optional: true } } },
  // @ts-expect-error: a date is text, with nothing below it
  { route, rules: { 'res.due.getTime': { like: true } } },
  // @ts-expect-error: the bound path is mistyped
  { route, bind: { 'res.di': '{other.res.id}' } },
]

// With no arguments, nothing is asked of the bodies or the paths.
expectTypeOf<Fixture['req']>().toBeUnknown()
expectTypeOf<Fixture['res']>().toBeUnknown()
expectTypeOf<Fixture['bind']>().toEqualTypeOf<Readonly<Record<string, string>> | undefined>()

import { expect, test } from 'vitest'
import { exampleRequest } from '../../src/contract/example.ts'
import { validateFixture } from '../../src/contract/validate/validate-fixture.ts'
import { listMutants } from '../../src/drift/mutate/list-mutants.ts'
import { tamper } from '../../src/runners/probe/tamper.ts'
import { bookFixture, bookRequest, notFound } from '../support/book-operation.ts'

function mutantsOf(value) {
  expect(validateFixture(value)).toEqual([])
  const mutants = listMutants([{ fixture: 'book', file: 'book.fixture.ts', value }], true)
  for (const { changes } of mutants) expect(validateFixture({ ...value, ...changes })).toEqual([])
  return new Map(mutants.map(({ kind, path, changes }) => [`${kind} ${path}`, changes]))
}

test('changes only what an API can change', () => {
  const res = { data: null, errors: [{ ...notFound.errors[0], path: ['book'] }] }
  const req = { ...bookFixture.req, operationName: 'Book' }
  expect([...mutantsOf({ ...bookFixture, req, errors: { gone: { status: 200, res } } }).keys()]).toEqual([
    'route route',
    'rename req.variables.id',
    'retype req.variables.id',
    'status status',
    'rename res.data.book',
    'rename res.data.book.title',
    'retype res.data.book.title',
    'rename res.data.book.pages',
    'retype res.data.book.pages',
    'revalue res.data.book.title',
    'status errors.gone.status',
    'retype errors.gone.res.errors[*].message',
    'rename errors.gone.res.errors[*].extensions.code',
    'retype errors.gone.res.errors[*].extensions.code',
    'revalue errors.gone.res.errors[*].message',
    'revalue errors.gone.res.errors[*].extensions.code',
  ])
})

test('renames a field at one place of the document, through fragments, aliases and lists', () => {
  const query = '{ a: books(first: 1) { ...F } b { ...F } } fragment F on Book { name: title }'
  const res = { data: { a: [{ name: 'Emma' }], b: { name: 'Emma' } } }
  expect(mutantsOf({ ...bookFixture, req: { query }, res }).get('rename res.data.a[*].name')).toEqual({
    req: {
      query: 'query { a: books(first: 1) { ... on Book { drifted } } b { ... on Book { name: title } } }',
    },
    res: { data: { a: [{ drifted: 'Emma' }], b: { name: 'Emma' } } },
  })
})

test("renames a field in an error's data too", () => {
  const errors = { gone: { status: 200, res: { data: { book: null }, ...notFound } } }
  const mutants = mutantsOf({ ...bookFixture, errors })
  expect(mutants.get('rename res.data.book')?.errors).toEqual({
    gone: { status: 200, res: { data: { drifted: null }, ...notFound } },
  })
  expect(mutants.has('rename errors.gone.res.data.book')).toBe(false)
})

test.for([
  ['id: $id', 'drifted: $drifted'],
  ['ids: ["0", $id]', 'drifted: ["0", $drifted]'],
  ['ids: ["a: b]", { a: 1 }, $id]', 'drifted: ["a: b]", { a: 1 }, $drifted]'],
  ['id: # or $id\n $id, note: "a: $id"', 'drifted: # or $id\n $drifted, note: "a: $id"'],
  ['by: { id: $id }', 'by: { drifted: $drifted }'],
])('renames a variable with what takes it: %s', ([from, to]) => {
  const req = bookRequest(`query Book($id: ID!) { book(${from}) { title pages } }`)
  expect(mutantsOf({ ...bookFixture, req }).get('rename req.variables.id')).toEqual({
    req: bookRequest(`query Book($drifted: ID!) { book(${to}) { title pages } }`, { drifted: '1' }),
  })
})

test.for(['@include(if: $x)', '@skip (if: $x)', '@defer(label: "a)", if: $x)'])(
  'leaves the argument of %s, which no API can rename',
  (directive) => {
    const renamed = (field) => {
      const query = `query Book($x: Boolean!) { ${field} { title pages ... ${directive} { title } } }`
      const req = bookRequest(query, { x: true })
      return mutantsOf({ ...bookFixture, req }).get('rename req.variables.x')?.req.query
    }
    expect(renamed('book')).toBeUndefined()
    expect(renamed('book(if: $x)')).toContain(
      `book(drifted: $drifted) { title pages ... ${directive.replace('$x', '$drifted')}`,
    )
  },
)

test('moves the end of the route, by which alone a server may know it', () => {
  const [{ changes, onWire }] = listMutants([
    { fixture: 'book', file: 'book.fixture.ts', value: bookFixture },
  ])
  expect(changes).toEqual({ route: 'POST /drifted' })
  expect(tamper(exampleRequest(bookFixture), onWire).path).toBe('/drifted')
})

import * as fc from 'fast-check'
import * as graphql from 'graphql'
import { expect, test } from 'vitest'
import { compareOperations } from '../../../src/contract/graphql/compare-operations.ts'
import { printOperation, toJson } from '../../../src/contract/graphql/operation.ts'
import { readOperation } from '../../../src/contract/graphql/read-operation.ts'

const RUNS = { seed: 1, numRuns: 500 }
const schema = graphql.buildSchema(`
  scalar Any
  type Book { title: String, pages(x: Any): Int }
  type Film { minutes: Int }
  union Work = Book | Film
  type Query { a(x: Any, y: Any): Int, book: Book, work: Work }
`)

/** The rules that hold whatever the schema is. The last two can fail only for `@skip` and `@include`. */
const SCHEMA_FREE = [
  graphql.ExecutableDefinitionsRule,
  graphql.UniqueOperationNamesRule,
  graphql.LoneAnonymousOperationRule,
  graphql.UniqueFragmentNamesRule,
  graphql.KnownFragmentNamesRule,
  graphql.NoUnusedFragmentsRule,
  graphql.NoFragmentCyclesRule,
  graphql.UniqueVariableNamesRule,
  graphql.NoUndefinedVariablesRule,
  graphql.NoUnusedVariablesRule,
  graphql.UniqueArgumentNamesRule,
  graphql.UniqueInputFieldNamesRule,
  graphql.UniqueDirectivesPerLocationRule,
  graphql.KnownDirectivesRule,
]

function isValid(query, rules?) {
  try {
    return graphql.validate(schema, graphql.parse(query), rules).length === 0
  } catch {
    return false
  }
}

const oneOf = fc.constantFrom
const some = (piece, maxLength, gap = '') => fc.array(piece, { maxLength }).map((each) => each.join(gap))
const inTurn = (...pieces) => fc.tuple(...pieces).map((each) => each.join(' '))

test('a value is read as graphql-js reads it', async () => {
  const inString = oneOf(
    ...'a \t\n"#\\u😀\0',
    '\\n',
    '\\"',
    '\\/',
    '\\u0041',
    '\\u{1F600}',
    '\\u{110000}',
    '\\u{}',
    '\\uD83D',
    '\\uDE00',
    '\\u{D83D}',
    '\\"""',
    '\r\n',
  )
  const bare = oneOf(...'01-+.eE[] ,a_', 'null', 'true', 'on', '{a:', '}', '""', '""""""', '#\0\n')
  const value = fc.oneof(
    some(inString, 4).map((text) => `"${text}"`),
    some(inString, 6).map((text) => `"""${text}"""`),
    some(bare, 4),
    some(bare, 4).map((text) => `[${text}]`),
  )
  const agrees = (text) => {
    const query = `query($x: Any = ${text}) { a(x: $x) }`
    const { operation } = readOperation({ query })
    expect(operation !== undefined).toBe(isValid(query, SCHEMA_FREE))
    if (operation === undefined) return
    const expected = graphql.valueFromASTUntyped(graphql.parseValue(text))
    expect(toJson(operation.variables.get('x')?.default)).toEqual(expected)
  }
  await fc.assert(fc.property(value, agrees), RUNS)
})

test('a document is refused just when graphql-js refuses it with no look at a schema', async () => {
  const fields = oneOf(
    'a',
    'a',
    'a',
    'a(x: $x)',
    'a(x: [{ k: $ x }])',
    'a(x: "$x")',
    'a(x: 1, x: 1)',
    '...F',
    '...onG',
    'a @ skip(if: $x)',
    'a @skip(if: true) @skip(if: true)',
    '... @skip(if: true) { a @skip(if: false) }',
  )
  const body = inTurn(oneOf('{'), fields, some(fields, 1), oneOf('}'))
  const operation = (...names) =>
    inTurn(
      oneOf(...names),
      oneOf('', '', '($x: Any)', '($x: Any)', '($x: Any $x: Any)', '@skip(if: true)'),
      body,
    )
  const fragment = inTurn(
    oneOf(
      'fragment F on Query',
      'fragment onG on Query',
      'fragment F on Query @skip(if: true)',
      'fragment on on Query',
    ),
    body,
  )
  const document = inTurn(
    operation('query A'),
    some(fc.oneof(operation('query A', 'query B', 'query'), fragment), 2),
  )
  let valid = 0
  const agrees = (query) => {
    const { operation } = readOperation({ query, operationName: 'A' })
    const isTaken = operation !== undefined && operation.refusal === undefined
    expect(isTaken).toBe(isValid(query, SCHEMA_FREE))
    if (!isTaken) return
    valid++
    expect(isValid(printOperation(operation), SCHEMA_FREE)).toBe(true)
  }
  const examples: [string][] = [
    ['query A { ...on } fragment on on Query { a }'],
    ['query A { a } query B { ...F }'],
  ]
  await fc.assert(fc.property(document, agrees), { ...RUNS, examples })
  expect(valid).toBeGreaterThan(20)
})

test("a document that means the same as a fixture's is one that the server takes", async () => {
  const written = (inBook = '', inWork = '', atTop = '') =>
    `{ book { title ${inBook} } work { ... on Film { minutes } ... on Book { title } ${inWork} } ${atTop} }`
  const { operation: stated } = readOperation({ query: written() })
  const data = [{ book: { __typename: 'Book' }, work: { __typename: 'Film' } }]
  const field = inTurn(
    oneOf('__typename', '__typename', 'title', 'minutes', '__typename: title'),
    oneOf('', '', '', '(x: 1)', '{ a }', '@gone', '@skip', '@skip(if: true)'),
  )
  const added = fc.tuple(oneOf('', 'on Book', 'on Film', 'on Gone', 'on Query'), field, fc.nat(2))
  let same = 0
  const isSound = ([condition, text, place]) => {
    const query = written(...['', '', ''].with(place, `... ${condition} { ${text} }`))
    const { operation } = readOperation({ query })
    if (!stated || !operation || compareOperations(stated, operation, data).length > 0) return
    same++
    expect(isValid(query)).toBe(true)
  }
  await fc.assert(fc.property(added, isSound), RUNS)
  expect(same).toBeGreaterThan(20)
})

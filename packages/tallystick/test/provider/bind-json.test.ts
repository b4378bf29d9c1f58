import { expect, test } from 'vitest'
import { resolveBinds } from '../../src/provider/binds.ts'

const ISO = '2030-01-15T00:00:00.000Z'
const at = new Date(ISO)
const model = { password: 'hidden', toJSON: () => ({ id: { toJSON: () => 'a1' } }) }

const bind = (template: string, row: unknown) =>
  resolveBinds({ bind: { 'req.a': template } }, ['req'], new Map([['row', row]]), (same) => same)[0]?.value

test.for([
  ['{row.at}', { at }, ISO],
  ['since {row.at}', { at }, `since ${ISO}`],
  ['{row}', { all: [{ at, no: undefined }] }, { all: [{ at: ISO }] }],
  ['{row.id}', model, 'a1'],
  ['{row.password}', model, 'hidden'],
  ['n{row}', 2n ** 60n, 'n1152921504606846976'],
] as const)("%s is bound as the state's JSON", ([template, row, value]) => {
  expect(bind(template, row)).toStrictEqual(value)
})

test.for([
  ['an invalid Date', new Date('never')],
  ['NaN', [Number.NaN]],
  ['a Map', { map: new Map() }],
  ['a BigInt', { id: 1n }],
  ['a function', () => 1],
] as const)('%s is refused', ([what, row]) => {
  expect(() => bind('{row}', row)).toThrow(new RegExp(`cannot bind \`req.a\`.* has no JSON: it .* ${what}`))
})

import { expect, test } from 'vitest'
import { assertDepth } from '../../src/formats/assert-depth.ts'
import { ImportCollector } from '../../src/formats/import-collector.ts'

const nest = (levels: number, inner: unknown = 1): unknown =>
  levels === 0 ? inner : [nest(levels - 1, inner)]

test('accounts for every item', () => {
  const collector = new ImportCollector()
  collector.add('good', { route: 'GET /a' }, { count: 2 })
  collector.absorb()
  collector.add('bad', { route: 'GET /a?b' })
  collector.skip('other', 'is a message')

  expect(collector.finish()).toMatchObject({
    fixtures: [{ route: 'GET /a' }],
    skipped: [{ item: 'bad', reason: expect.stringContaining('`route` has a `?`') }, { item: 'other' }],
    items: { total: 5, imported: 3 },
  })
})

test('names a fixture whose identity is taken, whatever its parameters are called', () => {
  const collector = new ImportCollector()
  const add = (param: string, title?: string) =>
    collector.add('item', { route: `GET /a/:${param}`, params: { [param]: 1 } }, { title })?.name

  expect([add('a', 'first'), add('b', 'again'), add('c', 'again'), add('d'), add('e')]).toEqual([
    undefined,
    'again',
    'again 2',
    'example 2',
    'example 3',
  ])
})

test('refuses nesting past 256 levels, also through a shared object, and survives a cycle', () => {
  const shared = nest(200)
  const cycle: unknown[] = []
  cycle.push(cycle)

  expect(() => assertDepth(nest(256))).not.toThrow()
  expect(() => assertDepth(cycle)).not.toThrow()
  expect(() => assertDepth(nest(257))).toThrow('nested deeper than 256')
  expect(() => assertDepth([shared, nest(100, shared)])).toThrow('nested deeper than 256')
})

import { expect, test } from 'vitest'
import { exportOpenApi } from '../../../src/formats/openapi/export/export-openapi.ts'
import { exportPact } from '../../../src/formats/pact/export/export-pact.ts'
import { matchResponse } from '../../../src/index.ts'
import { provider } from '../../../src/supertest.ts'
import { answering } from '../../provider/serve.ts'
import { emma, heat, searching } from './book.ts'

const paths = async (fixture, found) =>
  (await matchResponse(fixture, Response.json({ data: { found } }))).map(({ path }) => path)
const search = searching([emma, heat])

test.for([
  ['`min`', searching([emma])],
  ['`like`', { ...searching([emma]), rules: { res: { like: true } } }],
  ['`generated`', { ...searching([emma]), res: {}, rules: {}, generated: { data: { found: [emma] } } }],
])('a `__typename` stays exact under %s', async ([, fixture]) => {
  expect(await paths(fixture, [{ ...emma, title: 'Persuasion' }])).toEqual([])
  expect(await paths(fixture, [{ ...emma, __typename: 'Volume' }])).toEqual(['res.data.found[0].__typename'])
})

test('a rule of its own frees a `__typename`', async () => {
  const fixture = searching([emma], { 'res.data.found[*].__typename': { like: true } })
  expect(await paths(fixture, [{ ...emma, __typename: 'Volume' }])).toEqual([])
})

test('each item of a list is compared with the example of its own type', async () => {
  expect(await paths(search, [heat, { ...heat, minutes: 1 }, emma])).toEqual([])
  expect(await paths(search, [emma, { ...heat, minutes: '1' }])).toEqual(['res.data.found[1].minutes'])
  expect(await paths(search, [{ ...emma, __typename: 'Film' }])).toEqual(['res.data.found[0].minutes'])
  expect(await paths(search, [{ ...emma, __typename: 'Song' }])).toEqual(['res.data.found[0].__typename'])
})

test("an error's list may hold several members too", async () => {
  const { res, rules } = searching([emma, heat], { 'res.data.found[*].minutes': { nullable: true } })
  const fixture = { ...search, errors: { partial: { status: 206, res, rules } } }
  const response = Response.json({ data: { found: [{ ...heat, minutes: '1' }, emma] } }, { status: 206 })
  expect(await matchResponse(fixture, response, { error: 'partial' })).toMatchObject([
    { path: 'res.data.found[0].minutes' },
  ])
})

test('a rule on `[*]` reaches the member that has the field', async () => {
  const fixture = searching([emma, heat], { 'res.data.found[*].minutes': { nullable: true } })
  expect(await paths(fixture, [{ ...heat, minutes: null }])).toEqual([])
})

test('the members may stand below the items, as in a connection', async () => {
  const edges = (...nodes) => nodes.map((node) => ({ __typename: 'Edge', node }))
  const query = '{ found { node { ... on Book { title } ... on Film { minutes } } } }'
  const fixture = { ...searching(edges(emma, heat)), req: { query } }
  expect(await paths(fixture, edges(heat, emma))).toEqual([])
  expect(await paths(fixture, edges({ __typename: 'Film' }))).toEqual(['res.data.found[0].node.minutes'])
})

test.for(['[*]', '[1]'])('a bind on %s holds for a member', async (step) => {
  const given = {
    film: { route: 'GET /film', res: { data: { found: [{ __typename: 'Book' }, { minutes: 170 }] } } },
  }
  const verify = (from) =>
    provider(answering({ ...search.res, other: 1 })).verify({
      ...search,
      given,
      bind: { [`res.data.found${step}.minutes`]: from },
    })
  await verify('{film.res.data.found[1].minutes}')
  await expect(verify('{film.res.other}')).rejects.toThrow('`res.data.found[1].minutes` should be 1')
})

test('both exports keep every member', () => {
  const pact = exportPact([search], { consumer: 'web', provider: 'api' })
  expect(pact.document.interactions[0]?.response.body).toMatchObject({ content: search.res })
  expect(JSON.stringify(pact)).toContain('holds a union')
  expect(JSON.stringify(exportOpenApi([search]).document)).toMatch(/"anyOf":.*"const":"Book".*"const":"Film"/)
})

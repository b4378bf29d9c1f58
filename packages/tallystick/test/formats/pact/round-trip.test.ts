import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { compileRequest, compileResponse } from '../../../src/contract/compile/compile-message.ts'
import { exampleBody, exampleRequest, exampleResponse } from '../../../src/contract/example.ts'
import type { Fixture, Rule } from '../../../src/contract/fixture.ts'
import { compareRequest, compareResponse } from '../../../src/contract/match/match-message.ts'
import { ANY_ITEM, ANY_KEY, formatPath, type Path } from '../../../src/contract/paths.ts'
import { checkStructure } from '../../../src/contract/validate/check-structure.ts'
import { validateFixture } from '../../../src/contract/validate/validate-fixture.ts'
import { exportPact } from '../../../src/formats/pact/export/export-pact.ts'
import { importPact } from '../../../src/formats/pact/import/import-pact.ts'
import { arbitraryFixture } from '../../support/arbitrary-fixture.ts'

const SCALARS = ['a', 'b', '12', '2024-02-29', 'a@b.io', 7, 2.5, true, null]
const RULES: Rule[] = [
  { like: true },
  { like: false },
  { min: 0 },
  { min: 1, max: 2 },
  { contains: true },
  { nullable: true },
  { nullable: true, like: true },
  { pattern: '[a-z\\d]+' },
  { pattern: 'a|12|7' },
  { format: 'integer' },
  { format: 'date' },
  { format: 'email' },
  { oneOf: ['a', 'b'] },
  { oneOf: [7, 8] },
  { oneOf: [200, 201] },
]

const json = fc.letrec((tie) => ({
  json: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(...SCALARS),
    fc.array(tie('json'), { maxLength: 3 }),
    fc.dictionary(fc.constantFrom('x', 'y', 'a.b'), tie('json'), { noNullPrototype: true }),
  ),
})).json
const text = fc.constantFrom('a', '12', 7, true)
const fields = fc.record(
  { k: fc.oneof(text, fc.array(text, { minLength: 1, maxLength: 2 })) },
  { noNullPrototype: true },
)

function pathsOf(value: unknown, path: Path): Path[] {
  if (typeof value !== 'object' || value === null) return [path]
  const entries = Array.isArray(value) ? [...value.entries()] : Object.entries(value)
  const wildcard = entries[0]
    ? pathsOf(entries[0][1], [...path, Array.isArray(value) ? ANY_ITEM : ANY_KEY])
    : []
  return [path, ...wildcard, ...entries.flatMap(([step, child]) => pathsOf(child, [...path, step]))]
}

/** Rules anywhere, wildcards too, each kept if the fixture stays valid with it. */
const ruledFixture = fc
  .tuple(
    fc.record({ params: fc.record({ id: text }), query: fields, req: json, resHeaders: fields, res: json }),
    fc.array(fc.tuple(fc.nat(), fc.constantFrom(...RULES)), { minLength: 6, maxLength: 12 }),
  )
  .map(([parts, picks]) => {
    const paths = Object.entries({ ...parts, status: 200 }).flatMap(([root, value]) => pathsOf(value, [root]))
    let fixture: Fixture = { route: 'POST /books/:id', ...parts }
    for (const [n, rule] of picks) {
      const rules = { ...fixture.rules, [formatPath(paths[n % paths.length] as Path)]: rule }
      if (validateFixture({ ...fixture, rules }).length === 0) fixture = { ...fixture, rules }
    }
    return fixture
  })

/** Every value that is one edit away. */
function edits(value: unknown): unknown[] {
  const others = [...SCALARS, 8, [], {}]
  if (Array.isArray(value)) {
    const inner = value.flatMap((item, i) => edits(item).map((edit) => value.with(i, edit)))
    return [...others, value.slice(1), value.toReversed(), [...value, ...value], [...value, 'a'], ...inner]
  }
  if (typeof value !== 'object' || value === null) return others
  const entries = Object.entries(value)
  const inner = entries.flatMap(([key, child]) => edits(child).map((edit) => ({ ...value, [key]: edit })))
  return [...others, Object.fromEntries(entries.slice(1)), { ...value, more: entries[0]?.[1] ?? 1 }, ...inner]
}

function verdicts(judge: Fixture, source: Fixture) {
  const [request, response] = [compileRequest(judge), compileResponse(judge)]
  const base = { ...source, res: exampleBody(source), generated: undefined, rules: {}, errors: {} }
  const changes = (['params', 'query', 'headers', 'req', 'resHeaders', 'res'] as const).flatMap((part) =>
    base[part] === undefined ? [] : edits(base[part]).map((edit) => ({ [part]: edit })),
  )
  return [{}, { status: 201 }, { status: 404 }, ...changes].flatMap((change) => {
    const changed = { ...base, ...change } as Fixture
    if (!isSendable(changed)) return []
    const ok = [
      compareRequest(request, exampleRequest(changed)).ok,
      compareResponse(response, exampleResponse(changed)).ok,
    ]
    return [{ change, ok }]
  })
}

function isSendable(fixture: Fixture) {
  const problems: unknown[] = []
  checkStructure(fixture, (path) => problems.push(path))
  return problems.length === 0
}

test.for([
  ['awkward keys and bodies', arbitraryFixture],
  ['rules anywhere', ruledFixture],
] as const)(
  'export then import keeps the verdicts of fixtures with %s, unless a loss is reported',
  { timeout: 60_000 },
  async ([, arbitrary]) => {
    let compared = 0
    await fc.assert(
      fc.asyncProperty(arbitrary, async ({ errors, ...fixture }) => {
        const { document, losses } = exportPact([fixture], { consumer: 'web', provider: 'api' })
        if (losses.length > 0) return
        const { fixtures, skipped } = await importPact(document)
        expect(skipped).toEqual([])
        expect(verdicts(fixtures[0] as Fixture, fixture), JSON.stringify(fixtures[0])).toEqual(
          verdicts(fixture, fixture),
        )
        compared++
      }),
      { seed: 6, numRuns: 250 },
    )
    expect(compared).toBeGreaterThan(40)
  },
)

import { describe, expect, test, vi } from 'vitest'
import { fingerprint } from '../../src/evidence/evidence.ts'
import { api, served, testFile, testResult, verified, web } from '../support/reports.ts'
import { checkSample, FIXTURE_FILE, sampleWorkspace } from '../support/sample-workspace.ts'
import { tallystick } from '../support/tallystick.ts'

vi.setConfig({ testTimeout: 60_000 })

const order = {
  route: 'POST /orders',
  req: { note: 'Hi', item: { id: 1 } },
  res: { state: 'open' },
  rules: { 'req.note': { optional: true }, 'res.state': { oneOf: ['open', 'paid'] } },
}
const [NO_NOTE, PAID] = ['req.note missing', 'res.state = "paid"']
const fixtures = { order }
const examples = [api(verified(order)), web(served(order))]
const everyVariant = [
  api(verified(order, { variants: [NO_NOTE, PAID], otherOptions: ['res.state'], variantsOnly: true })),
  web(served(order, { variants: [PAID] })),
]

async function gaps(tests: typeof examples, more = {}) {
  const { warnings } = await checkSample({ fixtures, tests, ...more })
  return warnings.map(({ code, side, variant, path }) => `${code} ${side} ${variant ?? path}`)
}

test('a variant that nobody met is a warning, with the line that closes it', async () => {
  const about = { fixture: 'order', file: FIXTURE_FILE, route: order.route }
  const { exitCode, findings, warnings } = await checkSample({ fixtures, tests: examples })
  expect({ exitCode, findings }).toEqual({ exitCode: 0, findings: [] })
  expect(warnings).toMatchObject([
    { code: 'unsent', ...about, path: 'req.note', variant: NO_NOTE },
    { code: 'unseen', ...about, path: 'res.state', variant: PAID },
    { code: 'unserved', ...about, path: 'res.state', variant: PAID },
  ])
  expect(warnings[1]?.message).toContain(`api.verify(order, { variant: '${PAID}' })`)
  expect(warnings[0]?.message).toBe(
    `The API never accepted order with req.note missing.
test.for(variants(order, 'req'))('accepts %s', (variant) => api.verify(order, { variant }))`,
  )
})

test('the last line counts warnings, and does not say that the contract holds', async () => {
  vi.stubEnv('NO_COLOR', '1')
  const { stdout } = await tallystick(
    sampleWorkspace({ fixtures, tests: examples }),
    'check',
    '--from',
    'report.json',
  )
  expect(stdout).toContain(
    `! web was never served order with ${PAID}.\n      test.for(variants(order, 'res'))`,
  )
  expect(stdout.trim().split('\n').at(-1)).toContain('! No findings, but 3 warnings')
  expect(stdout).not.toContain('holds')
})

test.for([
  [{}, ['--strict']],
  [{ strict: true }, []],
] as const)('with the config %j and the flags %j they are findings', async ([config, flags]) => {
  expect(await checkSample({ fixtures, config, tests: examples }, ...flags)).toMatchObject({
    exitCode: 1,
    codes: ['unsent', 'unseen', 'unserved'],
    warnings: [],
  })
})

test('variants that went over the wire close them', async () => {
  expect(await gaps([...examples, ...everyVariant])).toEqual([])
})

test('a reply that fitted by type alone does not verify the fixture', async () => {
  expect((await checkSample({ fixtures, tests: everyVariant })).codes).toEqual(['unverified'])
})

test("a vary copy's variants count for its original", async () => {
  const copy = served(
    { ...order, res: { state: 'paid' } },
    { variedFrom: fingerprint(order), variants: [PAID] },
  )
  expect(await gaps([...examples, web(copy)])).not.toContain(`unserved web ${PAID}`)
})

test('each consumer that uses the fixture must meet them, and no other', async () => {
  const config = { consumers: ['apps/web', 'apps/admin', 'apps/idle'] }
  const others = [testFile('apps/admin', testResult('passed', served(order))), testFile('apps/idle')]
  expect(await gaps([...examples, ...everyVariant, ...others], { config })).toEqual([
    `unserved admin ${PAID}`,
  ])
})

test('a fixture with no test has its findings, and no warning', async () => {
  expect(await checkSample({ fixtures })).toMatchObject({ codes: ['unverified', 'unused'], warnings: [] })
})

test.for([
  [[['req.note']], ['unsent api req.note']],
  [[['req.note'], []], []],
  [[['req.note'], ['req.item.id']], []],
  [[['req.item'], ['req.item.id']], ['unsent api req.item.id']],
] as const)('verifications with other values at %j leave %j', async ([lists, left]) => {
  const verifications = lists.map((otherValues) => verified(order, { otherValues }))
  expect(await gaps([api(...verifications), ...everyVariant])).toEqual(left)
})

test("the example's own option is unseen when every reply had another", async () => {
  expect(
    await gaps([api(verified(order, { variants: [PAID], otherOptions: ['res.state'] })), ...everyVariant]),
  ).toEqual(['unseen api res.state'])
})

test('an entry excuses a warning without going stale, and one for diff is left alone', async () => {
  const ignore = [{ code: 'unsent', path: 'req.note' }, { code: 'breaking' }].map((entry) => ({
    ...entry,
    reason: 'Known.',
  }))
  const { codes, warnings } = await checkSample({ fixtures, tests: examples, config: { ignore } })
  expect([codes, warnings.map(({ code }) => code)]).toEqual([[], ['unseen', 'unserved']])
})

describe('the closing line', () => {
  const error = `it's "gone"\n`
  const odd = {
    route: 'GET /a',
    errors: { [error]: { status: 410, res: { why: 'x' }, rules: { 'res.why': { nullable: true } } } },
  }

  test.for([
    [{}, 'test.for('],
    [{ runner: 'jest' }, 'test.each('],
    [{ command: 'playwright test' }, 'for (const variant of '],
  ] as const)("for %j begins with %s, and runs with users' text as text", async ([side, start]) => {
    const { warnings } = await checkSample({
      fixtures: { "a'b": odd },
      config: { consumers: [{ dir: 'apps/web', ...side }] },
      tests: [api(), web(served(odd, { error }))],
    })
    const line = warnings[0]?.message?.split('\n').at(-1) ?? ''
    expect(line.slice(0, start.length)).toBe(start)

    const [mock, variants] = [{ use: vi.fn() }, vi.fn(() => ['res.why null'])]
    const each = (list: string[]) => (_title: string, run: (...args: unknown[]) => void) =>
      run(list[0], { api: mock })
    const runner = Object.assign((_title: string, run: (context: object) => void) => run({ api: mock }), {
      for: each,
      each,
    })
    new Function('test', 'variants', 'api', 'fixtures', line)(runner, variants, mock, { "a'b": odd })
    expect(variants).toHaveBeenCalledWith(odd, 'res', { error })
    expect(mock.use).toHaveBeenCalledWith(odd, { error, variant: 'res.why null' })
  })
})

import * as fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { type Fixture, matchResponse, toResponse, validateFixture, variants } from '../../src/index.ts'
import { CHAT, CHAT_CHUNKS, chat, events, NDJSON, rows, SSE, streamed, take } from './fixtures.ts'

const told = async (fixture: Fixture, response: Response, timeout = 10_000) =>
  (await matchResponse(fixture, response, { timeout })).map(({ message }) => message).join('\n')
const open = (fixture: Fixture, text: string) =>
  told(fixture, streamed([text], { headers: fixture.resHeaders as typeof SSE }))
const ended = (fixture: Fixture, text: string) =>
  told(fixture, streamed([text], { headers: fixture.resHeaders as typeof SSE, ends: true }))
const data = (...texts: string[]) => texts.map((text) => `data: ${text}\n\n`).join('')
const ruled = (res: unknown[], rule: object) => events(res, { rules: { res: rule } })
const [one, two] = [{ data: { n: 1 } }, { data: { n: 2 } }]

describe.concurrent('an open stream matches', () => {
  test.each<[string, Fixture, string]>([
    ['text and JSON, each by its example', chat, CHAT],
    ['CRLF', chat, CHAT.replaceAll('\n', '\r\n')],
    ['CR', chat, CHAT.replaceAll('\n', '\r')],
    ['after a BOM', chat, `\uFEFF${CHAT}`],
    ['past comments, ids and retries', events([one]), ': hi\n\nretry: 5\n\nid: 1\ndata:{"n":1}\n\n'],
    [
      'data on several lines',
      events([{ data: 'a\n b' }, one]),
      'data: a\ndata:  b\n\ndata: {"n":\ndata: 1}\n\n',
    ],
    ['empty data', events([{ data: '' }]), 'data\n\n'],
    ['`message` on the wire alone', events([one]), 'event: message\ndata: {"n":1}\n\n'],
    ['`message` in the fixture alone', events([{ event: 'message', ...one }]), data('{"n":1}')],
    ['`min`', ruled([one, one], { min: 2 }), data('{"n":7}', '{"n":8}')],
    ['`contains`', ruled([{ data: '[DONE]' }, two], { contains: true }), data('x', '{"n":2}', '3', '[DONE]')],
    ['`unordered`', ruled([{ data: '42' }, one], { unordered: true }), data('{"n":1}', '42')],
    ['`generated`', events([one], { generated: [{ data: { id: 'a' } }] }), data('{"n":1,"id":"z"}')],
    [
      'a name under `like`',
      events([one], { rules: { 'res[0].event': { like: true } } }),
      'event: x\ndata: {"n":1}\n\n',
    ],
    ['lines', rows, '\uFEFF{"n":1}\r\n\n"é"\n'],
    ['JSON Lines', { ...rows, resHeaders: { 'content-type': 'application/jsonl' } }, '{"n":1}\n"é"\n'],
    ['by its head, with no `res`', { route: 'GET /', resHeaders: SSE }, ''],
  ])('%s', async (_, fixture, text) => {
    expect(await open(fixture, text)).toBe('')
  })
})

describe('an open stream fails at once', () => {
  const secretless = events([one, two], { rules: { 'res[*].data.key': { absent: true } } })
  test.each<[Fixture, string, string]>([
    [events([one, two]), data('{"n":3}'), '`res[0].data.n` should be 1, but is 3'],
    [events([one]), 'event: ping\ndata: {"n":1}\n\n', '`res[0].event` should be "message", but is "ping"'],
    [ruled([{ event: 'tick', ...one }], { min: 1 }), data('{"n":1}'), '`res[0].event` should be "tick"'],
    [events([{ data: 42 }]), data('"42"'), '`res[0].data` should be a number'],
    [events([one]), data('{"n":'), '`res[0].data` should be an object'],
    [ruled([one], { min: 0 }), data('{"m":1}'), '`res[0].data.n` is missing'],
    [events([]), data('1'), '`res` should have no items'],
    [ruled([one, two], { unordered: true }), data('{"n":3}'), 'in the nearest, `res[0].data.n` should be 1'],
    [ruled([one], { contains: true, max: 2 }), data('1', '2'), 'before the stream could no longer match'],
    [secretless, data('{"n":1,"key":1}'), '`res[0].data.key` must be absent'],
    [rows, '{"n":1}\nnope\n', '`res[1]` is not JSON: "nope"'],
    [rows, 'x'.repeat(1_000_001), '`res[0]` is longer than 1000000 characters'],
    [chat, `data: ${'x'.repeat(2_000_001)}`, '`res[0]` is longer than 1000000 characters'],
    [chat, data('['.repeat(50_000) + ']'.repeat(50_000)), '`res[0]` is nested deeper than 100 levels'],
    [{ ...chat, status: 201 }, '', '`status` should be 201, but is 200'],
  ])('%#', async (fixture, text, message) => {
    const failure = await open(fixture, text)
    expect(failure).toContain(message)
    expect(failure).not.toContain(' ms')
  })

  test('for a fixture that expects JSON', async () => {
    expect(await told({ res: [one] }, streamed([]))).toContain('but is "text/event-stream"')
  })
})

describe.concurrent('a fault after the events that match', () => {
  const lines = { resHeaders: NDJSON, res: [{ n: 1 }], rules: { res: { like: true } } }
  const secretless = events([one], {
    rules: { res: { contains: true }, 'res[*].data.key': { absent: true } },
  })
  const cases: [Fixture, string, string][] = [
    [lines, '{"n":4}\n{"n":5}\n{"count":6}', '`res[2].n` is missing'],
    [lines, '{"n":4}\nnope\n', '`res[1]` is not JSON'],
    [lines, `${'{"n":4}\n'.repeat(100_001)}{}\n`, '`res[100001].n` is missing'],
    [ruled([one], { max: 2 }), data('{"n":1}').repeat(3), 'but has 3'],
    [events([one]), data('{"n":1}', '[DONE]'), '`res` should have 1 item'],
    [secretless, data('{"n":1}', '{"key":1}'), '`res[1].data.key` must be absent'],
  ]

  test.each(cases)('fails a stream that has ended: %#', async (fixture, text, message) => {
    expect(await ended(fixture, text)).toContain(message)
  })

  test.each(cases)('is not read in a stream that stays open: %#', async (fixture, text) => {
    expect(await open(fixture, text)).toBe('')
  })
})

describe('`absent` is checked where the fixture lists no events, or only text', () => {
  const without = (path: string, fields: Fixture) => ({
    route: 'GET /',
    ...fields,
    rules: { ...fields.rules, [path]: { absent: true } },
  })
  const anyText = { res: '{}', rules: { res: { like: true } } }
  test.each<[string, Fixture, string, string]>([
    ['res[*].data.key', { resHeaders: SSE }, data('{"n":1}'), data('{"key":1}')],
    ['res[*].data.key', ruled([{ data: '[DONE]' }], { contains: true }), data('[DONE]'), data('{"key":1}')],
    ['res[*].id', { resHeaders: SSE }, data('1'), 'id: 7\ndata: 1\n\n'],
    ['res[*].key', { resHeaders: NDJSON }, '{"n":1}\n', '{"key":1}\n'],
    ['res[*].key', { resHeaders: NDJSON, ...anyText }, '{"n":1}\n', '{"key":1}\n'],
  ])('%s: %#', async (path, fields, clean, leaking) => {
    const fixture = without(path, fields)
    expect(await ended(fixture, clean)).toBe('')
    expect(await ended(fixture, clean + leaking)).toContain(`\`${path.replace('*', '1')}\` must be absent`)
  })

  test('and fails at an event that cannot be read', async () => {
    const fixture = without('res[*].key', { resHeaders: NDJSON })
    expect(await ended(fixture, 'nope\n{"key":1}\n')).toContain('`res[0]` is not JSON')
  })
})

test('a stream that never falls silent is taken to stay open', async () => {
  const tick = (stream) =>
    new Promise((done) => setTimeout(done, 10)).then(() => stream.enqueue(Buffer.from(data('1'))))
  expect(
    await told(events([{ data: 1 }]), new Response(new ReadableStream({ pull: tick }), { headers: SSE })),
  ).toBe('')
})

test('a stream that is short says which event did not come, and what did', async () => {
  expect(await told(events([one, two]), streamed([data('{"n":1}')]), 20)).toBe(
    '`res[1]` did not come within 20 ms, though the stream was open; expected { "event": "message", "data": { "n": 2 } }; 1 event came: [{ "event": "message", "data": { "n": 1 } }]',
  )
  expect(await ended(chat, '')).toMatch(/^`res\[0\]` did not come before the stream ended;.*no event came$/)
  expect(await ended(chat, CHAT.slice(0, -1))).toContain('its last event has no blank line after it')
})

test('a last line needs no line break, and a list that may be empty needs no event', async () => {
  expect(await ended(rows, '{"n":1}\n"é"')).toBe('')
  expect(await ended(ruled([one], { min: 0 }), '')).toBe('')
  expect(await told(ruled([one], { min: 0 }), streamed([]), 20)).toBe('')
})

test.each([data('1').repeat(1000), `: ${'x'.repeat(100_000)}\n`])(
  'a flood is read up to a limit: %#',
  async (text) => {
    const flood = new ReadableStream({ pull: (stream) => stream.enqueue(Buffer.from(text)) })
    const fixture = ruled([{ data: 1 }, { data: 2 }], { contains: true })
    expect(await told(fixture, new Response(flood, { headers: SSE }), 50_000)).toContain(
      'in the first 100000 events or 16 MB',
    )
  },
)

test('the verdict does not depend on the cuts, and only `contains` allows more events before the end', async () => {
  const item = fc.constantFrom<unknown>({ n: 1 }, { n: 2 }, { n: 'é🌍' }, '42', 'ü\n€', 7)
  const list = fc.array(item, { minLength: 1, maxLength: 4 })
  const rule = fc.constantFrom({}, { unordered: true }, { contains: true })
  const wire = fc.record({
    isSse: fc.boolean(),
    eol: fc.constantFrom('\n', '\r\n', '\r'),
    bom: fc.constantFrom('', '\uFEFF'),
  })
  const property = fc.asyncProperty(
    list,
    list,
    rule,
    wire,
    fc.array(fc.nat()),
    async (wanted, others, res, { isSse, eol, bom }, cuts) => {
      const headers = isSse ? SSE : NDJSON
      const of = (values: unknown[]) => ({
        resHeaders: headers,
        res: isSse ? values.map((data) => ({ data })) : values,
      })
      const verdicts = async (values: unknown[]) => {
        const bytes = Buffer.from(bom + (await toResponse(of(values)).text()).replaceAll('\n', eol))
        const at = [0, ...cuts.map((cut) => cut % bytes.length).sort((a, b) => a - b)]
        const ways = [
          [bytes],
          at.map((from, i) => bytes.subarray(from, at[i + 1])),
          [...bytes].map((byte) => Uint8Array.of(byte)),
        ]
        const fixture = { ...of(wanted), rules: { res } }
        return new Set(
          await Promise.all(ways.map((chunks) => told(fixture, streamed(chunks, { headers, ends: true })))),
        )
      }
      expect(await verdicts(wanted)).toEqual(new Set(['']))
      expect([...(await verdicts([...wanted, ...others]))]).toEqual([
        'contains' in res ? '' : expect.stringContaining(`should have ${wanted.length} item`),
      ])
      expect((await verdicts(others)).size).toBe(1)
    },
  )
  await fc.assert(property, { seed: 13, numRuns: 150 })
})

test('toResponse gives a chunk an event, and data cannot forge one', async () => {
  expect((await take(toResponse(chat), CHAT.length)).chunks).toEqual(CHAT_CHUNKS)
  const text = await toResponse(events([{ data: 'a\n\nevent: x\ndata: b' }])).text()
  expect(text).toBe('data: a\ndata: \ndata: event: x\ndata: data: b\n\n')
})

test('text under the type of a stream is text', async () => {
  const fixture = { resHeaders: SSE, res: 'data: 1\n\n' }
  expect(await ended(fixture, 'data: 1\n\n')).toBe('')
  expect(await ended(fixture, 'data:1\n\n')).toContain('`res` should be')
})

test('rules give variants', () => {
  const fixture = events([one], { rules: { res: { min: 0 }, 'res[*].data.n': { nullable: true } } })
  expect(variants(fixture, 'res')).toEqual(['res empty', 'res[*].data.n null'])
})

test.each<[unknown, string, string]>([
  ['hi', 'res[0]', 'must be an event'],
  [{ data: 1, evnt: 'a' }, 'res[0].evnt', 'did you mean `event`'],
  [{ data: 1, retry: 1 }, 'res[0].retry', 'is skipped'],
  [{ data: 1, id: 1 }, 'res[0].id', 'must be a string'],
  [{ data: 1, id: '1\ndata: 2' }, 'res[0].id', 'no line break'],
  [{ data: 1, id: '1\0' }, 'res[0].id', 'NUL'],
  [{ event: 'a' }, 'res[0].data', 'is missing'],
  [{ event: 'a\ndata: b', data: 1 }, 'res[0].event', 'contains a line break'],
  [{ event: '', data: 1 }, 'res[0].event', 'must be a name'],
  [{ data: 'a\rb' }, 'res[0].data', 'carriage return'],
  [{ data: 'x'.repeat(1_000_001) }, 'res[0]', 'is longer than'],
])('an invalid event is told with its place: %#', (event, path, text) => {
  expect(validateFixture(events([event]))).toEqual([{ path, message: expect.stringContaining(text) }])
})

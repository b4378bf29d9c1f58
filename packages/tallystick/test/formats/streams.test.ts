import { expect, test } from 'vitest'
import { importHar } from '../../src/formats/har/import-har.ts'
import { exportOpenApi } from '../../src/formats/openapi/export/export-openapi.ts'
import { importOpenApi } from '../../src/formats/openapi/import/import-openapi.ts'
import { exportPact } from '../../src/formats/pact/export/export-pact.ts'
import { importPact } from '../../src/formats/pact/import/import-pact.ts'

const SSE = 'text/event-stream'
const route = 'GET /s'
const resHeaders = { 'content-type': SSE }

function recorded(text: string | undefined, mimeType = SSE) {
  const request = { method: 'GET', url: 'http://localhost/s' }
  return importHar({
    log: { entries: [{ request, response: { status: 200, content: { mimeType, text } } }] },
  })
}

test('a long stream in a HAR is one example of each kind of event', async () => {
  const deltas = Array.from({ length: 500 }, (_, i) => `data: {"delta":"w${i}"}\n\n`).join('')
  const { fixtures } = await recorded(
    `: hi\n\n${deltas}event: usage\ndata: {"words":500}\n\ndata: [DONE]\n\n`,
  )
  expect(fixtures).toEqual([
    {
      route,
      resHeaders,
      res: [{ data: { delta: 'w0' } }, { event: 'usage', data: { words: 500 } }, { data: '[DONE]' }],
      rules: { res: { contains: true }, 'res[0].data': { like: true }, 'res[1].data': { like: true } },
    },
  ])
})

const manyKinds = Array.from({ length: 20 }, (_, i) => `event: e${i}\ndata: 1\n\n`).join('')

test.for<[string, string, number, unknown]>([
  ['{"done":false}\n{"done":false}\n{"done":true}\n', 'application/x-ndjson', 2, { done: true }],
  ['data: One\n\ndata: Two\n\ndata: [DONE]\n\n', SSE, 2, { data: '[DONE]' }],
  [`${manyKinds}event: end\ndata: 1\n\n`, SSE, 12, { event: 'end', data: 1 }],
  ['data: 1\n\ndata: 1\n\n', SSE, 1, { data: 1 }],
])('a shortened stream ends as it was recorded: %#', async ([text, type, length, last]) => {
  const [{ res, rules }] = (await recorded(text, type)).fixtures
  expect(res).toHaveLength(length)
  expect(res.at(-1)).toEqual(last)
  expect(rules[`res[${length - 1}]${type === SSE ? '.data' : ''}`]).toEqual({ like: true })
})

test.for([
  ['data: {"password":"hunter2hunter2"}\n\n', SSE],
  ['event: access_token\ndata: hunter2hunter2\n\n', SSE],
  ['{"password":"hunter2hunter2"}\n{"n": "hunter2hunter2', 'application/x-ndjson'],
])('a credential in %j is hidden', async ([text, type]) => {
  const result = await recorded(text, type)
  expect(JSON.stringify(result.fixtures)).toContain('REDACTED')
  expect(JSON.stringify(result)).not.toContain('hunter2')
})

test('a stream that was not recorded keeps its type, and says so', async () => {
  const { fixtures, warnings } = await recorded(undefined)
  expect(fixtures).toEqual([{ route, resHeaders }])
  expect(JSON.stringify(warnings)).toContain('only its head is checked')
})

const ticks = { route, resHeaders, res: [{ event: 'tick', data: { n: 1 } }] }

test('Pact carries a stream as text, and both ways say so', async () => {
  const { document, losses } = exportPact([ticks], { consumer: 'web', provider: 'api' })
  expect(JSON.stringify(losses)).toContain('is a stream')
  const { fixtures, warnings } = await importPact(document)
  expect(fixtures).toMatchObject([{ res: 'event: tick\ndata: {"n":1}\n\n' }])
  expect(JSON.stringify(warnings)).toContain('is a stream')
})

test('OpenAPI describes the list of events, and an import checks only the head', async () => {
  const { document, losses } = exportOpenApi([ticks])
  expect(JSON.stringify(losses)).toContain('the list of its events')
  const { fixtures, warnings } = await importOpenApi(document)
  expect(fixtures).toMatchObject([{ route, resHeaders }])
  expect(fixtures[0]).not.toHaveProperty('res')
  expect(JSON.stringify(warnings)).toContain('only its head is checked')
})

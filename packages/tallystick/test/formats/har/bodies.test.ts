import { deflateSync, gzipSync } from 'node:zlib'
import { expect, test } from 'vitest'
import { entry, importCall, importEntries } from './record.ts'

const res = { name: 'Zoë' }
const text = JSON.stringify(res)
const gzip = gzipSync(text)
const base64 = (bytes: Buffer) => ({ encoding: 'base64', text: bytes.toString('base64') })
const chunks = (encoding: BufferEncoding) =>
  JSON.stringify([gzip.subarray(0, 7), gzip.subarray(7)].map((chunk) => chunk.toString(encoding)))

test.for([
  ['base64', 'identity', base64(Buffer.from(text))],
  ['base64 that is already decompressed', 'br', base64(Buffer.from(text))],
  ['gzip', 'gzip', base64(gzip)],
  ['deflate', 'deflate', base64(deflateSync(text))],
  ['hex chunks', 'gzip', { _isBinary: true, text: chunks('hex') }],
  ['base64 chunks', 'gzip', { encoding: 'base64', text: chunks('base64') }],
] as const)('decodes %s', async ([, coding, content]) => {
  const { fixture } = await importCall('GET /a', { res, content, resHeaders: { 'Content-Encoding': coding } })
  expect(fixture).toEqual({ route: 'GET /a', res })
})

test('keeps bytes as base64, and reads text in its character set', async () => {
  const content = base64(Buffer.from('Zoë', 'latin1'))
  const { fixtures } = await importEntries(
    entry('GET /a', { content: { ...content, mimeType: 'application/pdf' } }),
    entry('GET /b', { content: { ...content, mimeType: 'text/plain; charset=ISO-8859-1' } }),
  )
  expect(fixtures.map(({ res }) => res)).toEqual([{ base64: content.text }, 'Zoë'])
})

test.for([
  [{ size: 14 }, 'was not recorded'],
  [{ _file: 'body.json' }, 'is in a separate file'],
  [{ text: '{"name": "Zo' }, 'is cut off, or is not valid JSON'],
  [{ encoding: 'base64', text: '!' }, 'is marked as base64, but is not'],
  [base64(gzip.subarray(0, 20)), 'is compressed (gzip)'],
] as const)('warns of a body that cannot be read: %#', async ([content, reason]) => {
  const { fixture, warnings } = await importCall('GET /a', {
    res,
    content,
    resHeaders: { 'content-encoding': 'gzip' },
  })
  expect(fixture).toEqual({ route: 'GET /a' })
  expect(warnings).toEqual([expect.stringContaining(reason)])
})

test('stops inflating a compression bomb', async () => {
  const content = { ...base64(gzipSync(Buffer.alloc(70 * 2 ** 20), { level: 4 })), mimeType: 'text/plain' }
  const { warnings } = await importEntries(
    entry('GET /a', { content, resHeaders: { 'content-encoding': 'gzip' } }),
  )
  expect(warnings).toEqual([{ item: 'entry 1 (GET /a)', reason: expect.stringContaining('too large') }])
})

test.for([
  undefined,
  {
    params: [
      { name: 'a', value: 'x+%26+y' },
      { name: 'b', value: '1 + 1' },
    ],
  },
])('reads a form from its text or its fields: %#', async (postData) => {
  const headers = { 'content-type': 'application/x-www-form-urlencoded' }
  const { fixture } = await importCall('POST /a', {
    headers,
    req: 'a=x+%26+y&b=1+%2B+1',
    ...(postData && { postData }),
  })
  expect(fixture).toEqual({ route: 'POST /a', headers, req: { a: 'x & y', b: '1 + 1' } })
})

test('reads multipart, and takes any content for a file that was not recorded', async () => {
  const form = (content: string) =>
    `--b\r\nContent-Disposition: form-data; name="note"\r\n\r\nZoë\r\n--b\r\nContent-Disposition: form-data; name="file"; filename="a.txt"\r\nContent-Type: text/plain\r\n\r\n${content}\r\n--b--\r\n`
  const call = { headers: { 'content-type': 'multipart/form-data; boundary=b' }, req: form('hello') }
  const file = { filename: 'a.txt', type: 'text/plain', text: 'hello' }
  const params = [
    { name: 'note', value: 'Zoë' },
    { name: 'file', fileName: 'a.txt', contentType: 'text/plain', value: 'hello' },
  ]
  expect((await importCall('POST /a', call)).fixture.req).toEqual({ note: 'Zoë', file })
  expect((await importCall('POST /a', { ...call, postData: { params } })).fixture.req).toEqual({
    note: 'Zoë',
    file,
  })

  const { fixture, warnings } = await importCall('POST /a', { ...call, postData: { text: form('') } })
  expect(fixture.rules).toEqual({ 'req.file.text': { like: true } })
  expect(warnings).toEqual([expect.stringContaining('not recorded')])
})

test('never makes an exact value of an integer beyond 2^53', async () => {
  const body = '{"n":9007199254740993}'
  const { fixture, warnings } = await importCall('POST /a/9007199254740993', { req: body, res: body })
  expect(fixture).toMatchObject({
    params: { id: '9007199254740993' },
    generated: { n: 2 ** 53 },
    rules: { 'req.n': { like: true } },
  })
  expect(warnings).toEqual([expect.stringContaining('2^53')])
})

test.for([{}, [], null, false, 0, '"text"'])('keeps the JSON body %j', async (body) => {
  const { fixture } = await importCall('POST /a', { req: body, res: body })
  const value = typeof body === 'string' ? JSON.parse(body) : body
  expect([fixture.req, fixture.res]).toEqual([value, value])
})

test.for(['utf8', 'latin1'] as const)('reads a Latin-1 reply that was stored as %s', async (stored) => {
  const reply = (type: string, text: string) => ({
    content: {
      mimeType: `${type}; charset=iso-8859-1`,
      encoding: 'base64',
      text: Buffer.from(text, stored).toString('base64'),
    },
  })
  const { fixtures } = await importEntries(
    entry('GET /a', reply('text/plain', 'café')),
    entry('GET /b', reply('application/json', '["café"]')),
  )
  expect(fixtures.map(({ res }) => res)).toEqual(['café', ['café']])
})

test('takes `params` with no type for a form', async () => {
  const postData = { mimeType: '', params: [{ name: 'a', value: 'b' }] }
  expect(await importEntries(entry('POST /a', { postData }))).toMatchObject({
    fixtures: [{ headers: { 'content-type': 'application/x-www-form-urlencoded' }, req: { a: 'b' } }],
    warnings: [{ reason: expect.stringContaining('has no content type') }],
  })
})

test('takes `redirectURL` for a `location` that was not recorded', async () => {
  const { fixtures } = await importEntries({
    ...entry('POST /a'),
    response: { status: 303, redirectURL: '/b' },
  })
  expect(fixtures).toEqual([{ route: 'POST /a', status: 303, resHeaders: { location: '/b' } }])
})

test.for([
  [{ bodySize: 12 }, []],
  [{ postData: { text: 'a' } }, ["its request body is left out, as a fixture's GET has none"]],
] as const)('warns of the body of a GET only if it had one: %j', async ([stated, reasons]) => {
  const { request, response } = entry('GET /a')
  const { fixtures, warnings } = await importEntries({ request: { ...request, ...stated }, response })
  expect(fixtures).toEqual([{ route: 'GET /a' }])
  expect(warnings.map(({ reason }) => reason)).toEqual(reasons)
})

test('parts that stay text keep their boundary, which makes no second fixture', async () => {
  const parted = (boundary) => ({
    resHeaders: { 'content-type': `multipart/mixed; charset=utf-8; boundary=${boundary}` },
    res: `--${boundary}\r\n\r\nOne\r\n--${boundary}--\r\n`,
  })
  const { fixture, warnings } = await importCall('GET /parts', parted('a'))
  expect(fixture.resHeaders).toEqual({ 'content-type': 'multipart/mixed; boundary="a"' })
  expect(warnings).toEqual([expect.stringContaining('the same boundary')])
  const both = await importEntries(entry('GET /parts', parted('a')), entry('GET /parts', parted('b')))
  expect(both.fixtures).toEqual([fixture])
})

import { brotliCompressSync, deflateSync, gzipSync } from 'node:zlib'
import { describe } from 'vitest'
import { json, testRequests, testResponses, typed } from './cases.ts'

const sending = (type, req) => ({ headers: { 'content-type': type }, req })
const serving = (type, res) => ({ resHeaders: { 'content-type': type }, res })

describe('JSON and text', () => {
  const wrongReply = ['resHeaders.content-type']
  const wrongRequest = ['headers.content-type']
  testResponses([
    ['a string is text', { res: 'ready' }, typed('text/plain;charset=UTF-8', 'ready'), []],
    ['any kind of text in a reply', { res: 'ready' }, typed('text/html', 'ready'), []],
    ['text is exact', { res: 'ready' }, typed('text/plain', 'ready\n'), ['res']],
    [
      'text in its character set',
      { res: 'é' },
      typed('text/plain; charset=iso-8859-1', Uint8Array.of(0xe9)),
      [],
    ],
    ['JSON for text', { res: 'ready' }, json('ready'), wrongReply],
    ['a string under a stated JSON type', serving('application/json', 'ready'), json('ready'), []],
    ['any kind of JSON in a reply', { res: [1] }, typed('application/problem+json', '[1]'), []],
    ['a stated +json type', serving('application/hal+json', [1]), json([1]), wrongReply],
    ['JSON as text, though it would parse', { res: [1] }, typed('text/plain', '[1]'), wrongReply],
    ['JSON with no type', { res: [1] }, { body: Buffer.from('[1]') }, wrongReply],
    ['JSON cut short', { res: [1] }, typed('application/json', '[1'), ['res']],
    ['JSON after a byte order mark', { res: [1] }, typed('application/json', '\uFEFF[1]'), []],
  ])
  testRequests([
    ['JSON with a charset', { req: [1] }, typed('Application/JSON; charset=utf-8', '[1]'), []],
    ['JSON with the header forgotten', { req: [1] }, { body: '[1]' }, wrongRequest],
    ['an unstated +json type in a request', { req: [1] }, typed('application/ld+json', '[1]'), wrongRequest],
    [
      'a stated +json type in a request',
      sending('application/ld+json', [1]),
      typed('application/ld+json', '[2]'),
      ['req[0]'],
    ],
    ['text in a request', { req: 'hello' }, { body: 'hello' }, []],
    ['a form for JSON', { req: { a: '1' } }, { body: new URLSearchParams('a=1') }, wrongRequest],
  ])
})

describe('urlencoded forms', () => {
  const order = sending('application/x-www-form-urlencoded', { count: 3, gift: true, note: ['for Zoë'] })
  const form = (text) => ({ body: new URLSearchParams(text) })
  testRequests([
    ['fields compare as query values', order, form('note=for+Zoë&gift=true&count=3'), []],
    [
      'wrong, missing and extra fields',
      order,
      form('count=4&gift=true&rush=1'),
      ['req.count', 'req.note', 'req.rush'],
    ],
    ['line breaks as a browser sends them', { ...order, req: { note: 'a\nb' } }, form('note=a%0D%0Ab'), []],
    ['JSON for a form', order, json(order.req), ['headers.content-type']],
  ])
})

describe('multipart forms', () => {
  const notes = { filename: 'notes.txt', type: 'text/plain', text: 'né\r\n--' }
  const upload = sending('multipart/form-data', { copies: 2, file: notes })
  const image = sending('multipart/form-data', {
    copies: 2,
    file: { filename: 'a.png', type: 'image/png', base64: '/wA=' },
  })
  const file = (content = notes.text, name = notes.filename, type = notes.type) =>
    new File([content], name, { type })
  const form = (value) => {
    const body = new FormData()
    body.append('file', value)
    body.append('copies', '2')
    return { body }
  }
  testRequests([
    ['a field and a text file', upload, form(file()), []],
    [
      'every part of a file',
      upload,
      form(file('x', 'x.csv', 'text/csv')),
      ['req.file.filename', 'req.file.type', 'req.file.text'],
    ],
    [
      "a file's unstated parameters",
      upload,
      form(file(notes.text, notes.filename, 'text/plain;charset=utf-8')),
      [],
    ],
    [
      'any file under like',
      { ...upload, rules: { 'req.file': { like: true } } },
      form(file('x', 'x.csv', 'text/csv')),
      [],
    ],
    ['a field for a file', upload, form('notes.txt'), ['req.file']],
    ['a binary file', image, form(file(Uint8Array.of(255, 0), 'a.png', 'image/png')), []],
    ['other bytes', image, form(file(Uint8Array.of(254, 0), 'a.png', 'image/png')), ['req.file.base64']],
    ['a header that lost its boundary', upload, { ...form(file()), headers: upload.headers }, ['req']],
  ])
})

describe('other types', () => {
  const [xml, pdf] = [serving('application/xml', '<a/>'), serving('application/pdf', { base64: '/wA' })]
  testResponses([
    ['a string', xml, typed('application/xml', '<a/>'), []],
    ['a page in its place is one mismatch', xml, typed('text/html', '<p>'), ['resHeaders.content-type']],
    ['XML is only text', xml, typed('application/xml', '<a />'), ['res']],
    ['bytes, however their base64 is padded', pdf, typed('application/pdf', Uint8Array.of(255, 0)), []],
    ['other bytes', pdf, typed('application/pdf', Uint8Array.of(255, 1)), ['res.base64']],
  ])
})

describe.for([
  ['gzip', gzipSync],
  ['deflate', deflateSync],
  ['br', brotliCompressSync],
])('a body under %s', ([coding, compress]) => {
  const encoded = (body) => ({
    headers: { 'content-type': 'application/json', 'content-encoding': coding },
    body,
  })
  testResponses([
    ['compares decompressed', { res: [1] }, encoded(compress('[1]')), []],
    ['differs decompressed', { res: [1] }, encoded(compress('[2]')), ['res[0]']],
    ['that fetch has decompressed already', { res: [1] }, encoded('[1]'), []],
  ])
})

describe('bytes and nothing', () => {
  const bytes = (base64, type = 'application/pdf') => serving(type, { base64 })
  testResponses([
    ['no bytes for none', bytes(''), typed('application/pdf', ''), []],
    ['no bytes for some', bytes('YQ=='), typed('application/pdf', ''), ['res']],
    ['no body for JSON that looks like no bytes', { res: { base64: '' } }, {}, ['res']],
    ['text stated as unpadded bytes', bytes('YQ', 'text/csv'), typed('text/csv', 'a'), []],
    [
      'a download is not text',
      { res: 'a' },
      typed('application/octet-stream', 'a'),
      ['resHeaders.content-type'],
    ],
  ])
  testRequests([
    ['text in a request needs a type', { req: 'a' }, { body: Uint8Array.of(97) }, ['headers.content-type']],
    [
      'a query key named content-type hides no fault',
      { req: { a: 1 } },
      { ...json({ a: 2 }), url: '/?content-type=a' },
      ['query.content-type', 'req.a'],
    ],
  ])
})

describe('uploads', () => {
  const upload = (a, rule?) => ({
    ...sending('multipart/form-data', { a }),
    rules: rule ? { 'req.a': rule } : {},
  })
  const stated = { filename: 'a.csv', type: 'text/csv', base64: 'YQ' }
  const file = () => new File(['a'], 'a.csv', { type: 'text/csv' })
  const form = (value) => {
    const body = new FormData()
    body.append('a', value)
    return { body }
  }
  testRequests([
    ['content stated without padding', upload(stated), form(file()), []],
    ['a file for any text', upload('a', { like: true }), form(file()), ['req.a']],
    ['text for any file', upload(stated, { like: true }), form('a'), ['req.a']],
    [
      'a file for the text that it would print as',
      upload('a', { oneOf: ['a', '[object Object]'] }),
      form(file()),
      ['req.a'],
    ],
    ['unordered files', upload([stated], { unordered: true }), form(file()), []],
    [
      'a stated boundary does not count',
      sending('multipart/form-data; boundary=x', { a: 'a' }),
      form('a'),
      [],
    ],
  ])
})

import { expect, test } from 'vitest'
import { encodeMessage, readBody } from '../../src/contract/http/body.ts'
import { decodeMultipart } from '../../src/contract/http/forms.ts'
import { parseMediaType } from '../../src/contract/http/media-type.ts'
import { toHeaderLines } from '../../src/contract/http/message.ts'
import { webInit } from '../../src/contract/http/web.ts'

test('an empty body goes as none, with no content type', () => {
  expect(webInit(encodeMessage(undefined, ''))).toEqual({ headers: [], body: null })
})

test('lines are joined as their header asks, and only set-cookie keeps its own', () => {
  const headers = toHeaderLines(['allow', 'cookie', 'set-cookie'].map((name) => [name, ['a', 'b']]))
  expect(webInit({ headers, body: '' }).headers).toEqual([
    ['allow', 'a, b'],
    ['cookie', 'a; b'],
    ['set-cookie', 'a'],
    ['set-cookie', 'b'],
  ])
})

test.for([
  ['nothing', [], undefined],
  ['text', [97], 'a'],
  ['bytes that are no text', [255], { base64: '/w==' }],
])('reads %s for a test to look at', ([, bytes, body]) => {
  expect(readBody({ headers: new Map(), body: Uint8Array.from(bytes) })).toEqual(body)
})

test.for(['x"y"', '"x"y'])('the parameter %s is not quoted', (value) => {
  expect(parseMediaType(`text/csv; a=${value}`).parameters.get('a')).toBe(value)
})

test.for([
  [undefined, 'names no boundary'],
  ['x', 'has no name'],
])('a form with the boundary %s says that it %s', ([boundary, reason]) => {
  const body = new TextEncoder().encode('--x\r\nContent-Disposition: form-data\r\n\r\na\r\n--x--\r\n')
  expect(() => decodeMultipart(body, boundary)).toThrow(reason)
})

import { describe } from 'vitest'
import { testRequests, testResponses } from './cases.ts'

const sent = (name, ...lines) => ({ headers: lines.map((line) => [name, line]) })

describe('headers', () => {
  const expires = 'Tue, 04 Mar 2025 10:00:00 GMT'
  const allow = { resHeaders: { allow: ['GET', 'PUT'] } }
  testRequests([
    [
      'names ignore case, and extras are fine',
      { headers: { 'X-Page': 2 } },
      { headers: { 'x-page': '2', 'x-more': 'a' } },
      [],
    ],
    ['a missing one is named in lower case', { headers: { 'X-Page': 2 } }, {}, ['headers.x-page']],
    ['values keep their case', { headers: { 'x-mode': 'Fast' } }, sent('x-mode', 'fast'), ['headers.x-mode']],
    [
      'a rule ignores case too',
      { headers: { 'x-id': 'a' }, rules: { 'headers.X-Id': { like: true } } },
      sent('x-id', 'b'),
      [],
    ],
  ])
  testResponses([
    ['a string is not split', { resHeaders: { expires } }, { headers: { Expires: expires, etag: 'a' } }, []],
    [
      'a string is the whole header',
      { resHeaders: { allow: 'GET' } },
      sent('allow', 'GET, PUT'),
      ['resHeaders.allow'],
    ],
    ['an array splits at commas', allow, sent('allow', 'GET ,PUT'), []],
    ['an array takes repeated lines', allow, sent('allow', 'GET', 'PUT'), []],
    ['an array keeps its length', allow, sent('allow', 'GET'), ['resHeaders.allow']],
    [
      'a quoted comma does not split',
      { resHeaders: { etag: ['"a,b"'] }, rules: { 'resHeaders.etag': { max: 1 } } },
      sent('etag', '"c,d"'),
      [],
    ],
    [
      'an array may be contained',
      { ...allow, rules: { 'resHeaders.allow': { contains: true } } },
      sent('allow', 'PUT, HEAD, GET'),
      [],
    ],
    [
      'an absent header',
      { rules: { 'resHeaders.server': { absent: true } } },
      sent('Server', 'a'),
      ['resHeaders.server'],
    ],
  ])
})

describe('media types', () => {
  const csv = { resHeaders: { 'content-type': 'text/csv' } }
  const utf8 = { resHeaders: { 'content-type': 'text/csv; charset=utf-8' } }
  const fault = ['resHeaders.content-type']
  testResponses([
    ['ignore case and unstated parameters', csv, sent('content-type', 'Text/CSV; header=present'), []],
    ['another type', csv, sent('content-type', 'text/csv-schema'), fault],
    ['a stated parameter, however spelt', utf8, sent('content-type', 'text/csv;a=b;Charset="UTF-8"'), []],
    ['a stated parameter that differs', utf8, sent('content-type', 'text/csv; charset=utf-16'), fault],
    ['a stated parameter that is missing', utf8, sent('content-type', 'text/csv'), fault],
  ])
  testRequests([['in accept', { headers: { accept: 'text/csv' } }, sent('accept', 'TEXT/csv;q=1'), []]])
})

describe('cookie', () => {
  const jar = { headers: { cookie: 'cart=9; lang=en' } }
  const fault = ['headers.cookie']
  const anyValue = { ...jar, rules: { 'headers.cookie': { like: true } } }
  testRequests([
    ['any order, among others', jar, sent('cookie', 'lang=en; seen=1; cart=9'), []],
    ['another value', jar, sent('cookie', 'cart=99; lang=en'), fault],
    ['two missing cookies are one mismatch', jar, sent('cookie', 'mycart=9'), fault],
    ['the first of two with one name counts', jar, sent('cookie', 'cart=1; cart=9; lang=en'), fault],
    ['like frees the values', anyValue, sent('cookie', 'cart=1; lang=fr'), []],
    ['like keeps the names', anyValue, sent('cookie', 'cart=1'), fault],
  ])
})

describe('set-cookie', () => {
  const stating = (value, rule = {}) => ({
    resHeaders: { 'set-cookie': value },
    rules: { 'resHeaders.set-cookie': rule },
  })
  const set = (...lines) => sent('set-cookie', ...lines)
  const fault = ['resHeaders.set-cookie']
  const cart = 'cart=9; HttpOnly; SameSite=Lax'
  testResponses([
    [
      'among other cookies and attributes',
      stating(cart),
      set('a=1; Expires=Tue, 04 Mar 2025 10:00:00 GMT', 'cart=9; samesite=lax; Path=/; httponly'),
      [],
    ],
    ['missing attributes', stating(cart), set('cart=9'), fault],
    ['an attribute that differs', stating(cart), set('cart=9; HttpOnly; SameSite=None'), fault],
    ['a later line that undoes it', stating(cart), set(cart, 'cart=; Max-Age=0'), fault],
    ['several, in any order', stating(['a=1', 'b=2']), set('b=2', 'a=1'), []],
    [
      'one name in two scopes',
      stating(['a=1; Path=/x', 'a=2; Path=/y']),
      set('a=2; Path=/y', 'a=1; Path=/x'),
      [],
    ],
    [
      'like frees the value and the expiry',
      stating('a=1; Max-Age=60', { like: true }),
      set('a=2; Max-Age=59'),
      [],
    ],
    ['like keeps the attributes', stating(cart, { like: true }), set('cart=1; SameSite=Lax'), fault],
    ['a pattern that holds', stating('a=1', { pattern: 'a=\\d+' }), set('a=22; Secure'), []],
    ['a pattern that fails', stating('a=1', { pattern: 'a=\\d+' }), set('a=x; Secure'), fault],
  ])
})

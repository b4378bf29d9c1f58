import { expect, test } from 'vitest'
import { matchRequest, matchResponse, toResponse } from '../../../src/index.ts'
import { type Call, entry, importCall, importEntries } from './record.ts'

const SECRET = 'hunter2-Zq81'
const form = { 'content-type': 'application/x-www-form-urlencoded' }
const plain = { 'content-type': 'text/plain' }

const places: Record<string, Call & { path?: string }> = {
  authorization: { headers: { Authorization: `Bearer ${SECRET}` } },
  'a key header': { headers: { 'X-API-Key': SECRET } },
  'a reply header': { resHeaders: { 'X-Auth-Token': SECRET } },
  cookie: { headers: { Cookie: `theme=dark; a=${SECRET}` } },
  'set-cookie': { resHeaders: { 'Set-Cookie': `sid=${SECRET}; Path=/; HttpOnly` } },
  query: { path: `/a?apiKey=${SECRET}&access_token=${SECRET}&access_token=x` },
  path: { path: `/a;jsessionid=${SECRET}` },
  redirect: { status: 302, resHeaders: { location: `https://app.test/#access_token=${SECRET}` } },
  JSON: { req: { users: [{ password_confirmation: SECRET }] }, res: { data: { refreshToken: SECRET } } },
  'an object of credentials': { req: { credentials: { first: SECRET } } },
  'a list of tokens': { res: { tokens: [SECRET, 5] } },
  'a name and a value': { req: [{ name: 'password', value: SECRET }] },
  form: { headers: form, req: `user%5Bpassword%5D=${SECRET}` },
  'JSON in a string': { req: { variables: JSON.stringify({ password: `a"${SECRET}` }) } },
  'JSON as text': { headers: plain, req: `{"user":"ada","token":"${SECRET}"}` },
  GraphQL: { req: { query: `mutation { signIn(password: "${SECRET}") { id } }` } },
  XML: { headers: { 'content-type': 'text/xml' }, req: `<a><ws:Password t="x">${SECRET}</ws:Password></a>` },
  HTML: { resHeaders: { 'content-type': 'text/html' }, res: `<input name="_csrf" value="${SECRET}">` },
  'a URL in a body': { res: { db: `postgres://ada:${SECRET}@db/a`, next: `/a?b=1&token=${SECRET}` } },
  'a URL in a URL': { res: { next: `/login?to=/a?token=${SECRET}` } },
  'an encoded URL in a URL': { res: { next: `/login?to=%2Fa%3Fb%3D1%26token%3D${SECRET}` } },
  'JSON in JSON as text': { headers: plain, req: JSON.stringify({ a: JSON.stringify({ token: SECRET }) }) },
  'a JWT under any name': { res: { data: `eyJhbGciOi.eyJzdWIiOi.${SECRET}` } },
  'a short name': { headers: form, req: `uname=ada&psw=${SECRET}` },
  'a name in another language': { req: { contraseña: SECRET, motDePasse: `${SECRET}2` } },
  'a seed phrase': { req: { mnemonic: `one two ${SECRET}` } },
  'an opaque pair of tokens': { res: { access: `a1b2c3${SECRET}`, refresh: `d4e5f6${SECRET}` } },
  'a list in JSON as text': { headers: plain, req: `{"tokens":["first-one","${SECRET}"]}` },
  YAML: { headers: plain, req: `user: ada\r\npassword: ${SECRET}\r\n` },
  INI: { headers: plain, req: `[db]\ntoken = ${SECRET}` },
  'an input whose name comes last': { res: { html: `<input value="${SECRET}" name="_csrf">` } },
  'a private key': { res: { pem: '-----BEGIN PRIVATE KEY-----\nMIIE\nZq81\n-----END PRIVATE KEY-----' } },
  'well-known keys': {
    res: ['AIza', 'ya29.', 'github_pat_', 'glpat-', 'whsec_', 'sk-'].map((start) => start + 'Zq81'.repeat(6)),
  },
  'a webhook': { req: { url: `https://hooks.slack.com/services/T000/B000/${SECRET}` } },
  'an echo of Basic': { res: { sent: 'Basic YWRhOmh1Zq81cg==' } },
  "an echo of a proxy's": { headers: { 'proxy-authorization': `Basic ${SECRET}` }, res: { sent: SECRET } },
  'a bare reply': { path: '/oauth/token', resHeaders: plain, res: `a1b2c3${SECRET}\n` },
  'a reply with no telling name': { path: '/sign-in', res: { data: `a1b2c3${SECRET}` } },
}

test.for(Object.entries(places))('hides a credential in %s, and still matches the call', async ([, call]) => {
  const written = JSON.stringify(await importCall(`POST ${call.path ?? '/a'}`, call))
  expect(written).not.toContain('Zq81')
  expect(written).toContain('REDACTED')
})

test('hides a credential wherever it is repeated, even before it is named', async () => {
  const secret = 'p@ss w0rd/Zq81'
  const encoded = encodeURIComponent(secret)
  const result = await importEntries(
    entry(`GET /a/${encoded}?q=${encoded}`, {
      res: { [secret]: `You sent ${secret}.`, link: `/b%2F${encoded}` },
    }),
    entry(`GET /a/${encoded}/logo.png`),
    entry('POST /b', { req: { operationName: secret }, res: `{"${secret}`, headers: { 'x-note': secret } }),
    entry('GET /c', {
      content: { mimeType: 'application/pdf', encoding: 'base64', text: btoa(`\xff ${secret}`) },
    }),
    entry('GET /', { status: 0, headers: { authorization: `Basic ${btoa(`ada:${secret}`)}` } }),
  )
  expect(result.items).toEqual({ total: 5, imported: 3 })
  expect(JSON.stringify([result, [...result.titles.values()]])).not.toContain('Zq81')
  expect(result.fixtures[2]?.generated).toEqual({ base64: btoa('REDACTED') })
})

test("turns a URL's user info into a header", async () => {
  const { fixtures } = await importEntries(entry(`GET https://ada:${SECRET}@api.test/a`))
  expect(fixtures).toEqual([
    {
      route: 'GET /a',
      headers: { authorization: 'Basic REDACTED' },
      rules: { 'headers.authorization': { like: true } },
    },
  ])
})

test('a placeholder takes any value of its type, and must be there', async () => {
  const { fixture } = await importCall('POST /a', {
    headers: { cookie: '_ga=1; sid=a' },
    req: { password: 'a', pin: 1234 },
  })
  expect(fixture).toMatchObject({
    headers: { cookie: 'sid=REDACTED' },
    req: { password: 'REDACTED', pin: 0 },
  })
  const paths = async (cookie: string, body: object) => {
    const init = {
      method: 'POST',
      headers: { cookie, 'content-type': 'application/json' },
      body: JSON.stringify(body),
    }
    return (await matchRequest(fixture, new Request('https://api.test/a', init))).map(({ path }) => path)
  }
  expect(await paths('sid=b', { password: 'b', pin: 1 })).toEqual([])
  expect(await paths('other=b', { pin: '1' })).toEqual(['headers.cookie', 'req.password', 'req.pin'])
})

test('hides each of several cookies that a reply sets', async () => {
  const { fixtures } = await importEntries(
    entry('GET /a', { resHeaders: { 'set-cookie': `a=${SECRET}\nb=1; Secure` } }),
  )
  expect(fixtures[0]?.resHeaders).toEqual({ 'set-cookie': ['a=REDACTED', 'b=REDACTED'] })
})

test('leaves alone what only speaks of a credential', async () => {
  const res = {
    token_type: 'Bearer',
    max_tokens: 5,
    author: 'Ada',
    key: 'name',
    hasPassword: true,
    access: 'readWriteEverything',
    plan: 'Basic subscription',
    note: 'Password: must be longer',
    hint: 'token: expired',
    settings: '{ "id": 9007199254740993 }',
    errors: { password: ['is too short'] },
  }
  const { fixture } = await importCall('POST /reset-password', { req: { password: 'password' }, res })
  expect([fixture.route, fixture.res]).toEqual(['POST /reset-password', res])
})

test.for(['0123456789abcdef0123456789abcdef', 'qWeRtYuIoPaSdFgHjKlZ'])('hides the key %s', async (key) => {
  expect((await importCall(`GET /a?key=${key}`)).fixture.query).toEqual({ key: 'REDACTED' })
})

const KEY = 'Zq81Xw2Lp9Rt4Vb6Nm1Ks8Hd3'
const graphql = (query: string, variables?: object): Call => ({ req: { query, variables } })

test.for<[string, Call]>([
  ['a name in two steps', { res: { session: { id: KEY }, api: { key: `${KEY}2` } } }],
  ['a name above a list', { res: { sessions: [{ id: KEY }] } }],
  ['a name above `value`', { res: { session: { value: KEY } } }],
  ['a link', { res: { next: `https://app.test/reset-password/${KEY}` } }],
  ["a link's query", { res: { next: `https://app.test/reset?user=7&t=${KEY}` } }],
  ["a link's fragment", { res: { next: `https://app.test/reset#${KEY}` } }],
  ['a link in a sentence', { res: { mail: `Open /invite/7/${KEY} today` } }],
  ['a link with a telling name', { res: { magicLink: `https://app.test/m/${KEY}` } }],
  ['a redirect', { status: 302, resHeaders: { location: `/login?to=%2Fverify-email%2F${KEY}` } }],
  ['a variable', graphql('mutation ($p: String!) { signIn(password: $p) }', { p: 'Zq81' })],
  ['a variable in an input', graphql('mutation ($p: ID) { a(credentials: { first: [$p] }) }', { p: 'Zq81' })],
  ["a variable's default", graphql(`mutation ($p: String = "${SECRET}") { signIn(password: $p) }`)],
  ['an alias', { ...graphql('{ t: accessToken }'), res: { data: { t: 'Zq81' } } }],
  [
    'numbers',
    { req: { cardNumber: 818181818181, card: { number: 8181 }, ssn: 8181, credentials: { a: 818181 } } },
  ],
  ['a number in text', graphql('mutation { unlock(pin: 8181) }')],
])('hides a credential that is known by %s', async ([, call]) => {
  expect(JSON.stringify(await importCall('POST /a', call))).not.toMatch(/Zq81|8181/)
})

test('keeps the ids in ordinary links, and ordinary variables', async () => {
  const res = { avatar: `https://cdn.test/users/${KEY}`, usage: { total_tokens: 1234567 } }
  expect((await importCall('GET /a?max_tokens=5', { res })).fixture).toMatchObject({
    query: { max_tokens: '5' },
    res,
  })
  const { fixture } = await importCall('POST /a', graphql('query ($p: Int) { books(page: $p) }', { p: 2 }))
  expect(fixture.req).toMatchObject({ variables: { p: 2 } })
})

test.for<[string, Call]>([
  ['status', { res: { authorization: { status: 'approved' } } }],
  ['token', { req: { token: 'USDC' } }],
  ['pass', { res: { pass: 3 } }],
  ['password', { res: { fields: { password: 'required' } } }],
  ['next', { res: { next: '/talks?session=morning' } }],
  ['x-session-mode', { headers: { 'x-session-mode': 'readonly' } }],
])('says that `%s` was taken for a credential, as it may be data', async ([name, call]) => {
  const { warnings } = await importCall('POST /a', call)
  expect(warnings).toEqual([expect.stringContaining(`\`${name}\` was taken for a credential`)])
})

test('says nothing of a credential that leaves no doubt', async () => {
  const call = { headers: { authorization: 'Bearer a' }, req: { password: 'a' }, res: { token: KEY } }
  expect((await importCall('POST /a', call)).warnings).toEqual([])
})

test.for([
  'sid=; Path=/; Max-Age=0',
  'sid=deleted; Max-Age=-1',
  'sid=; Path=/; Expires=Thu, 01 Jan 1970 00:00:00 GMT',
  'sid=',
])('a sign-out with `%s` clears the cookie, and one that renews it fails', async (cookie) => {
  const { fixture } = await importCall('POST /sign-out', { resHeaders: { 'set-cookie': cookie } })
  const renewed = new Response(null, { headers: { 'set-cookie': 'sid=a; Path=/; Max-Age=60' } })
  expect(toResponse(fixture).headers.get('set-cookie')).toBe(cookie)
  expect(await matchResponse(fixture, renewed)).not.toEqual([])
})

test("judges a cookie's end by the time of the recording", async () => {
  const setAt = (date: string) =>
    importCall('POST /a', {
      resHeaders: { date, 'set-cookie': `sid=${SECRET}; Path=/; Expires=Mon, 01 Jun 2020 00:00:00 GMT` },
    })
  expect((await setAt('Fri, 01 May 2020 00:00:00 GMT')).fixture.resHeaders).toEqual({
    'set-cookie': 'sid=REDACTED; Path=/',
  })
  expect(await setAt('Tue, 02 Jun 2020 00:00:00 GMT')).toMatchObject({
    fixture: { resHeaders: { 'set-cookie': 'sid=REDACTED; Path=/; Expires=Mon, 01 Jun 2020 00:00:00 GMT' } },
    warnings: [expect.stringContaining('clears the cookie `sid`')],
  })
})

test.for([
  `/sessions/${KEY}`,
  `/api/user-sessions/${KEY}/refresh`,
  '/session/3f2b8c1e-9a4d-4e6f-8b7a-1c2d3e4fZq81',
  `/api-keys/${KEY}`,
])('hides the credential in %s, and wherever else it stands', async (path) => {
  const id = path.split('/').find((segment) => segment.includes('Zq81'))
  const { fixture } = await importCall(`GET ${path}`, { res: { id, note: `Found ${id}` } })
  expect(fixture.params).toEqual({ token: 'REDACTED' })
  expect(JSON.stringify(fixture)).not.toContain('Zq81')
})

test('hides a session id in a link, and keeps one that lets nobody in', async () => {
  const created = { status: 201, resHeaders: { location: `/sessions/${KEY}` } }
  expect((await importCall('POST /a', created)).fixture.resHeaders).toEqual({
    location: '/sessions/REDACTED',
  })
  expect((await importCall('GET /sessions/12')).fixture.params).toEqual({ id: '12' })
  expect((await importCall('GET /sessions/current')).fixture.route).toBe('GET /sessions/current')
})

test.for([
  '$2b$10$abcdefghijklmnopqrstu.Zq81/vwxyzABCDEFGHIJKLMNOPQRSTU',
  '$argon2id$v=19$m=65536,t=3,p=4$c2FsdHNhbHQ$Zq81aGFzaGhhc2g',
  '$6$rounds=5000$saltsalt$Zq81hashhashhash',
  'pbkdf2_sha256$600000$saltsaltsalt$Zq81hashhashhash=',
  'scrypt:32768:8:1$saltsaltsaltsalt$Zq81hashhashhash',
  '{SSHA}Zq81hashhashhashhashhash',
])("hides the password's hash %s under any name", async (hash) => {
  const { fixture } = await importCall('GET /a', { res: { hash, dump: `ada:${hash}:1` } })
  expect(JSON.stringify(fixture)).not.toMatch(/Zq81|salt/)
})

test('keeps prices', async () => {
  const res = { range: '$5$10', note: 'From $5 to $1,000,000,000,000,000.00' }
  expect((await importCall('GET /a', { res })).fixture.res).toEqual(res)
})

test.for<[string, object, string]>([
  ['a telling name', { sessions: { [KEY]: { user: 'Ada' }, [`${KEY}2`]: { user: 'Bo' } } }, 'res.sessions.*'],
  ['a harmless name', { active: { [KEY]: true } }, 'res.active.*'],
  ['a list', { all: [{ tokens: { [KEY]: true } }] }, 'res.all[*].tokens.*'],
  ['no name', { [KEY]: 1 }, 'res.*'],
])("hides a token that is a map's key under %s, and takes any key there", async ([, res, path]) => {
  const { fixture } = await importCall('GET /a', { res })
  expect(JSON.stringify(fixture)).not.toContain('Zq81')
  expect(fixture.rules).toMatchObject({ [path]: { like: true } })
})

test("keeps a map's key that its entry shows to be an id", async () => {
  const { fixture } = await importCall('GET /a', { res: { [KEY]: { id: KEY } } })
  expect(fixture.generated).toEqual({ [KEY]: { id: KEY } })
})

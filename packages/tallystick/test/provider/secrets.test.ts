import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import request from 'supertest'
import { expect, test } from 'vitest'
import type { Fixture } from '../../src/contract/fixture.ts'
import { matchers } from '../../src/provider/matchers.ts'
import { defineFixture } from '../../src/resources.ts'
import { provider } from '../../src/supertest.ts'
import { makeFolder } from '../support/make-folder.ts'
import { tallystick } from '../support/tallystick.ts'
import { answering, serve } from './serve.ts'

const TOKEN = 'Zq81Xw2Lp9Rt4Vb6Nm1Ks8Hd3'
const route = 'POST /a'

/** Everything that a failure shows: its message, and the mismatches that go into JSON and onto the page. */
async function failure(target: Parameters<typeof provider>[0], fixture: Fixture, changes = {}, options = {}) {
  const { message, mismatches } = await provider(target, options)
    .verify(fixture, changes)
    .then(
      () => expect.unreachable(),
      (error) => error,
    )
  return `${message}\n${JSON.stringify(mismatches)}`
}

const echoing = {
  fetch: async (sent: Request) =>
    Response.json({ error: `Refused ${sent.url} with ${await sent.text()}` }, { status: 400 }),
}

test.for<[string, object, string]>([
  ['a token', { token: TOKEN }, 'Zq81'],
  ['a plain word', { user: { password: 'sunshine' } }, 'sunshine'],
  ['a number', { pin: 8181 }, '8181'],
  ['a short number', { cvv: 818 }, '818'],
  ['one of several', { credentials: { first: 'open sesame' } }, 'sesame'],
  ["a password's hash", { user: { hash: `$2b$10$${TOKEN}` } }, 'Zq81'],
  ["a map's key", { sessions: { [TOKEN]: 1 } }, 'Zq81'],
  ['a link', { next: `/reset?token=${TOKEN}` }, 'Zq81'],
  ['one that is cut short', { token: TOKEN.repeat(30) }, 'Zq81'],
])('a failure does not quote %s from the reply', async ([, body, secret]) => {
  const [key = ''] = Object.keys(body)
  for (const fixture of [
    { route, status: 201 },
    { route, res: { [key]: false } },
    { route, res: [] },
  ]) {
    const shown = await failure(answering(body), fixture)
    expect(shown).toContain('[redacted]')
    expect(shown).not.toContain(secret)
  }
})

test('a failure does not quote what a test put into the body or the query', async () => {
  const fixture = { route, query: { apiKey: 'example' }, req: { password: 'Example1!' } }
  const shown = await failure(echoing, fixture, {
    query: { apiKey: 'a b/Zq81' },
    req: { password: 'p"Zq81' },
  })
  expect(shown).toContain('Refused')
  expect(shown).not.toContain('Zq81')
})

test('a failure does not quote a credential that a `given` handed out', async () => {
  const api = {
    fetch: (sent: Request) =>
      sent.url.endsWith('/sign-in') ? Response.json({ token: TOKEN }) : echoing.fetch(sent),
  }
  const given = { user: { route: 'POST /sign-in', generated: { token: 'example' } } }
  const fixture = {
    route: 'GET /a/:as',
    params: { as: 'x' },
    given,
    bind: { 'params.as': '{user.res.token}' },
  }
  const shown = await failure(api, fixture)
  expect(shown).toContain('/a/[redacted]')
  expect(shown).not.toContain('Zq81')
})

test('a failure does not quote a bound credential that the reply lacks', async () => {
  const fixture = {
    route,
    res: { token: 'x' },
    given: { user: 'user' },
    bind: { 'res.token': '{user.token}' },
  }
  const states = { user: defineFixture([], () => ({ value: { token: TOKEN } })) }
  const shown = await failure(answering({}), fixture, {}, { states })
  expect(shown).toContain('`res.token` is missing')
  expect(shown).not.toContain('Zq81')
})

test("a failure shows the fixture's own examples, and whatever is no credential", async () => {
  const shown = await failure(echoing, {
    route,
    query: { token: TOKEN },
    req: { password: 'Example1!', name: 'Ada' },
  })
  for (const value of [TOKEN, 'Example1!', 'Ada']) expect(shown).toContain(value)
  expect(shown).not.toContain('[redacted]')
})

test("a part of the fixture's own example is not the fixture's own", async () => {
  const shown = await failure(
    echoing,
    { route, req: { password: 'Zq81Zq81x' } },
    { req: { password: 'Zq81Zq81' } },
  )
  expect(shown).not.toContain('Zq81')
})

test('`toMatchFixture` does not quote a credential either', async () => {
  const response = await request(answering({ token: TOKEN, error: 'Not sunshine' }, 401))
    .post('/a')
    .send({ password: 'sunshine' })
  const message = matchers.toMatchFixture.call({}, response, { route, req: { password: 1 } }).message()
  expect(message).toContain('The API answered 401 with { "token": "[redacted]", "error": "Not [redacted]" }')
  expect(message).not.toContain('sunshine')
})

test.for([[[]], [['--json']]])(
  '`verify %s` prints no credential, nor writes one to JUnit',
  { timeout: 30_000 },
  async ([flags]) => {
    const root = makeFolder({ 'packages/fixtures/src/a.fixture.json': { a: { route, res: { token: 1 } } } })
    const { url } = await serve(answering({ token: TOKEN }))
    const { exitCode, stdout, stderr } = await tallystick(
      root,
      'verify',
      '--url',
      url,
      '--junit',
      'junit.xml',
      ...flags,
    )
    expect(exitCode).toBe(1)
    for (const shown of [stdout + stderr, readFileSync(join(root, 'junit.xml'), 'utf8')]) {
      expect(shown).toContain('[redacted]')
      expect(shown).not.toContain('Zq81')
    }
  },
)

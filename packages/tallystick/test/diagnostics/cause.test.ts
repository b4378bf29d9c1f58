import express from 'express'
import request from 'supertest'
import { describe, expect, test } from 'vitest'
import { departureOfFault } from '../../src/check/observe/departures.ts'
import { diagnoseResponse } from '../../src/check/observe/diagnose.ts'
import { formatDrift } from '../../src/cli/print/format-drift.ts'
import { paletteFor } from '../../src/cli/print/layout.ts'
import { compileResponse } from '../../src/contract/compile/compile-message.ts'
import { exampleResponse } from '../../src/contract/example.ts'
import type { Fixture } from '../../src/contract/fixture.ts'
import { compareByType } from '../../src/contract/match/match-message.ts'
import { causeAt, causeOf, describeCause } from '../../src/diagnostics/cause.ts'
import { oneForEachCause } from '../../src/diagnostics/diagnostic.ts'
import { failureReader } from '../../src/diagnostics/read-failure.ts'
import { matchers } from '../../src/provider/matchers.ts'
import { provider } from '../../src/provider/provider.ts'
import { renderReport } from '../../src/report/render-report.ts'
import { answering, serve } from '../provider/serve.ts'
import { commitAll } from '../support/git.ts'
import { writeFiles } from '../support/make-folder.ts'
import { api, served, testFile, testResult, verified, web } from '../support/reports.ts'
import { FIXTURE_FILE, sampleWorkspace } from '../support/sample-workspace.ts'
import { tallystick, tallystickWith } from '../support/tallystick.ts'

const ada = { id: 1, name: 'Ada', role: 'admin' }
const grace = { id: 2, name: 'Grace', role: 'admin' }
const me = { route: 'GET /me', res: ada }
const users = { route: 'GET /users', res: [grace, ada] }
const issue = { route: 'GET /issue', res: { title: 'Bug', author: grace } }
const fixtures = { me, users, issue }
const all: Fixture[] = Object.values(fixtures)

const rename = <T>(value: T): T => JSON.parse(JSON.stringify(value).replaceAll('"name"', '"displayName"'))
const RENAME = '`name` is now `displayName`, on 3 routes'
const CHECK = ['check', '--from', 'report.json']
const ACTIONS = { GITHUB_ACTIONS: 'true' }

const red = (fullName: string, error: string, ...evidence: object[]) => ({
  ...testResult('failed', ...evidence),
  fullName,
  failureMessages: [error],
})

/** The result of a test that verifies a fixture against an API with this reply. */
const failedWith = (fixture: Fixture, reply: unknown) =>
  provider(answering(reply))
    .verify(fixture)
    .then(
      () => expect.unreachable(),
      (error) => red(`${fixture.route}`, error.stack),
    )

const withRedApi = (tests: ReturnType<typeof red>[], more = {}) =>
  sampleWorkspace({
    fixtures,
    tests: [testFile('apps/api', ...tests), web(...all.map((each) => served(each)))],
    ...more,
  })
const renamedInApi = () => Promise.all(all.map((each) => failedWith(each, rename(each.res))))

describe('a rename in the API', () => {
  test('is one finding of check for people, and an entry for each test and fixture in JSON', async () => {
    const root = withRedApi(await renamedInApi())
    const { stdout, stderr, exitCode } = await tallystickWith(ACTIONS, root, ...CHECK)
    expect(stdout).toContain(
      [
        `✗ ${RENAME}`,
        'routes: GET /me, GET /users, GET /issue',
        'paths: res.name, res[*].name, res.author.name',
      ].join('\n      '),
    )
    expect(stdout).not.toContain('No passing test')
    expect([stdout.includes('✗ 1 finding.'), exitCode]).toEqual([true, 1])
    expect(stderr.match(/^::.*?%0A/gm)).toEqual([expect.stringContaining(RENAME)])

    const check = JSON.parse((await tallystick(root, ...CHECK, '--json')).stdout)
    expect(check.findings.map(({ code }) => code).join()).toBe(
      'failing,failing,failing,unverified,unverified,unverified',
    )
    const page = renderReport({ check })
    expect(page.match(/is now <code>displayName<\/code>, on 3 routes/g)).toHaveLength(1)
    expect(page).toContain('The contract has 1 finding')
  })

  test('hides no second mismatch of a reply, nor a fixture that has no test', async () => {
    const tests = await Promise.all([
      failedWith(me, rename(me.res)),
      failedWith(users, rename(users.res)),
      failedWith(issue, rename({ ...issue.res, title: 7 })),
    ])
    const root = withRedApi(tests, { fixtures: { ...fixtures, other: { ...me, route: 'GET /other' } } })
    const { stdout } = await tallystick(root, ...CHECK)
    expect(stdout).toContain('`name` is now `displayName`, on 2 routes')
    expect(stdout).toContain('`res.title` should be a string')
    expect(stdout).toContain('No passing test in api verified other.')
  })

  test('leaves each unverified fixture in view when the red tests are ignored', async () => {
    const config = { ignore: [{ code: 'failing', reason: 'Flaky' }] }
    const { stdout } = await tallystick(withRedApi(await renamedInApi(), { config }), ...CHECK)
    expect(stdout.match(/No passing test in api verified/g)).toHaveLength(3)
  })

  test('is laid at the route of the given that has it, and read from toMatchFixture too', async () => {
    const mine = { route: 'GET /mine', given: { user: me }, res: [] }
    const read = failureReader([me, mine])
    const ofGiven = read(
      (await failedWith(mine, rename(ada))).failureMessages.join().split('\n    at')[0] ?? '',
    )
    expect(ofGiven).toMatchObject({ tested: 'GET /mine', cause: { places: [{ route: 'GET /me' }] } })
    const { message } = matchers.toMatchFixture.call({}, await request(answering(rename(ada))).get('/me'), me)
    expect(read(message())?.cause.key).toBe(ofGiven?.cause.key)
  })

  test('is one failure of verify', async () => {
    const replies = rename(all)
    const { url } = await serve(
      express().use(({ path }, res) => res.json(replies.find(({ route }) => route === `GET ${path}`)?.res)),
    )
    const { stdout, exitCode } = await tallystick(sampleWorkspace({ fixtures }), 'verify', '--url', url)
    expect(stdout).toContain(RENAME)
    expect([stdout.includes('✗ 1 failure.'), exitCode]).toEqual([true, 1])
  })

  test('is one finding on an observed side', () => {
    const found = Object.entries(fixtures).flatMap(([name, fixture]) => {
      const contract = compileResponse(fixture)
      const { faults } = compareByType(contract, exampleResponse(rename(fixture)))
      const departures = faults.map((fault) => departureOfFault(fault, contract))
      const tally = { role: 'provider', side: { name: 'api' }, departures } as never
      return diagnoseResponse({ fixture: name, route: fixture.route }, fixture, [tally])
    })
    expect(oneForEachCause(found).map(({ message }) => message.split('\n')[0])).toEqual([RENAME])
  })
})

describe('with schemas', () => {
  const [id, role] = [{ type: 'number' }, { type: 'string' }]
  const content = (schema: object) => ({ content: { 'application/json': { schema } } })
  const get = (schema: object) => ({ get: { responses: { 200: content(schema) } } })
  const object = (properties: object) => ({ properties, required: Object.keys(properties) })

  /** The headlines, the last line and the codes in JSON, when the schema's user has `field` in place of `name`. */
  async function shown(field: object, tests: ReturnType<typeof red>[], config = {}) {
    const user = object({ id, role, ...field })
    const paths = {
      '/me': get(user),
      '/users': get({ type: 'array', items: user }),
      '/issue': get(object({ title: role, author: user })),
    }
    const root = withRedApi(tests, {
      config: { schemas: 'api.json', ...config },
      files: { 'api.json': { openapi: '3.0.3', paths } },
    })
    const { stdout } = await tallystick(root, ...CHECK)
    const check = JSON.parse((await tallystick(root, ...CHECK, '--json')).stdout)
    const entries = check.findings.filter(({ code }) => code === 'schema-mismatch').length
    return { headlines: stdout.match(/(?<=^ {4}✗ ).*/gm), entries, page: renderReport({ check }) }
  }
  const passing = (...some: Fixture[]) => testResult('passed', ...some.map((each) => verified(each)))

  test('a rename is one finding for people, and JSON keeps each mismatch', async () => {
    const { headlines, entries, page } = await shown({ displayName: role }, await renamedInApi())
    expect([headlines, entries]).toEqual([[RENAME], 3])
    expect(page).toContain('The contract has 1 finding')
  })

  test('so is another type', async () => {
    const retyped = (value: unknown) => JSON.parse(JSON.stringify(value).replace(/"name":"\w+"/g, '"name":7'))
    const tests = await Promise.all(all.map((each) => failedWith(each, retyped(each.res))))
    expect((await shown({ name: id }, tests)).headlines).toEqual([
      '`name` should be a string, but is a number, on 3 routes',
    ])
  })

  test('the routes where only the schema shows the rename are counted with the others', async () => {
    const tests = [await failedWith(me, rename(me.res)), passing(users, issue)]
    expect((await shown({ displayName: role }, tests)).headlines).toEqual([RENAME])
  })

  test('a failure at another field hides no mismatch, and nor does an ignored one', async () => {
    const tests = [await failedWith(me, { ...ada, id: 'a' }), passing(users, issue)]
    expect((await shown({ displayName: role }, tests)).headlines).toEqual([
      'api: "GET /me" failed in apps/api/test/a.test.ts.',
      RENAME,
    ])
    const ignore = [{ code: 'failing', reason: 'Flaky' }]
    expect((await shown({ displayName: role }, await renamedInApi(), { ignore })).headlines).toContain(RENAME)
  })

  test("a request's old key and the new one that it lacks are one finding", async () => {
    const add = { route: 'POST /users', req: { name: 'Ada' } }
    const post = { requestBody: content(object({ displayName: role })), responses: { 200: {} } }
    const root = sampleWorkspace({
      fixtures: { add },
      tests: [api(verified(add)), web(served(add))],
      config: { schemas: 'api.json' },
      files: { 'api.json': { openapi: '3.0.3', paths: { '/users': { post } } } },
    })
    expect((await tallystick(root, ...CHECK)).stdout.match(/(?<=^ {4}✗ ).*/gm)).toEqual([
      'add: the schema has no req.name, but has `displayName`.',
    ])
    expect(JSON.parse((await tallystick(root, ...CHECK, '--json')).stdout).findings).toHaveLength(2)
  })
})

describe('diff', () => {
  function changedTo(after: object, config?: object) {
    const root = sampleWorkspace({ fixtures, config })
    commitAll(root)
    writeFiles(root, { [FIXTURE_FILE]: after })
    return (...flags: string[]) => tallystickWith(ACTIONS, root, 'diff', 'HEAD', ...flags)
  }

  test('has one row and one annotation for a rename, and JSON as before', async () => {
    const diff = changedTo(rename(fixtures))
    const { stdout, stderr, exitCode } = await diff('--markdown')
    expect(stdout.trim().split('\n').slice(4)).toEqual([expect.stringContaining(RENAME)])
    expect([stderr.trim().split('\n'), exitCode]).toEqual([[expect.stringContaining(RENAME)], 1])
    expect((await diff()).stdout).toContain('1 change since HEAD, 1 breaking.')
    const { changes } = JSON.parse((await diff('--json')).stdout)
    expect(changes).toHaveLength(8)
    expect(Object.keys(changes[0])).toEqual(['fixture', 'file', 'path', 'breaking', 'message'])
  })

  test('keeps what is accepted apart from what breaks', async () => {
    const ignore = [{ code: 'breaking', fixture: 'issue', reason: 'Unreleased' }]
    const { stdout } = await changedTo(rename(fixtures), { ignore })()
    expect(stdout).toContain('✗ breaking  `name` is now `displayName`, on 2 routes')
    expect(stdout).toContain('! accepted  `res.author.name` is now `res.author.displayName`')
  })

  test('shows a rename in one fixture as one change, and JSON keeps both keys', async () => {
    const diff = changedTo({ ...fixtures, me: rename(me) })
    const { stdout, stderr } = await diff()
    expect(stdout.match(/[✗✓].*/g)).toEqual([
      '✗ breaking  `res.name` is now `res.displayName`',
      '✗ 1 change since HEAD, 1 breaking.',
    ])
    expect(stderr).toContain('`res.name` is now `res.displayName`')
    const { changes } = JSON.parse((await diff('--json')).stdout)
    expect(changes.map(({ message }) => message)).toEqual([
      '`res.name` was removed',
      '`res.displayName` is new',
    ])
    expect(Object.keys(changes[0])).toEqual(['fixture', 'file', 'path', 'breaking', 'message'])
  })

  test('counts a rename in each item of one list once', async () => {
    const { stdout } = await changedTo({ ...fixtures, users: rename(users) })()
    expect(stdout.match(/[✗✓].*/g)).toEqual([
      '✗ breaking  `name` is now `displayName`, on 1 route',
      '✗ 1 change since HEAD, 1 breaking.',
    ])
  })

  test('does not call a longer name with another example a rename', async () => {
    const { id, ...rest } = ada
    const { stdout } = await changedTo({ ...fixtures, me: { ...me, res: { ...rest, ownerId: 7 } } })()
    expect(stdout).toContain('`res.id` was removed')
    expect(stdout).toContain('`res.ownerId` is new')
  })

  test('does not call an unrelated new key a rename', async () => {
    const after = JSON.parse(JSON.stringify(fixtures).replace(/"name":"\w+"/g, '"city":"Paris"'))
    const { stdout } = await changedTo(after)()
    expect(stdout).toContain('`name` was removed, on 3 routes')
    expect(stdout).toContain('`city` is new, on 3 routes')
  })
})

test.for([
  ['other examples of one record', { res: ada }, { res: grace }, true],
  ['records with other keys', { res: ada }, { res: { id: 1, name: 'Ada', colour: 'red' } }, false],
  [
    'small records with other values',
    { res: { id: 1, name: 'Ada' } },
    { res: { id: 1, name: 'bug' } },
    false,
  ],
  ['one small record', { res: { id: 1, name: 'Ada' } }, { res: { name: 'Ada' }, generated: { id: 1 } }, true],
] as const)('`name` in %s', ([, one, other, isSame]) => {
  const [a, b] = [one, other].map((fixture) => causeAt(fixture, { path: 'res.name' }, String).key)
  expect(a === b).toBe(isSame)
})

test('a long list of routes is cut, and counted in full', () => {
  const group = Array.from({ length: 30 }, (_, i) => ({
    route: `GET /${i}`,
    message: '',
    cause: causeOf('Gone'),
  }))
  expect(describeCause(group)).toEqual(['Gone, on 30 routes', expect.stringMatching(/GET \/7, and 22 more$/)])
})

test('client tests with one error are one finding, whatever page they print', async () => {
  const missing = (page: string) => `Error: Unable to find the text: Ada.\n\n<body>\n  ${page}\n</body>`
  const tests = testFile(
    'apps/web',
    red('me', missing('a'), served(me)),
    red('users', missing('b'), served(users)),
    red('other', 'Error: boom'),
  )
  const root = sampleWorkspace({ fixtures, tests: [api(...all.map((each) => verified(each))), tests] })
  const { stdout } = await tallystick(root, ...CHECK)
  expect(stdout.match(/(?<=^ {4}✗ ).*/gm)).toEqual([
    'web failed with the same error, in 2 tests',
    'web: "other" failed in apps/web/test/a.test.ts.',
    'Only tests that failed were served the fixture, on 2 routes',
    'No passing test in web was served issue.',
  ])
})

describe('the variants of a shared record', () => {
  const roles = (...oneOf: string[]) => ({ oneOf: ['admin', ...oneOf] })
  const a = { ...me, rules: { 'res.role': roles('guest') } }
  const b = { ...issue, rules: { 'res.author.role': roles('guest') } }
  const c = { route: 'GET /key', res: { role: 'admin' }, rules: { 'res.role': roles('guest', 'bot') } }
  const workspace = (variants: string[], config?: object) =>
    sampleWorkspace({
      fixtures: { a, b, c },
      tests: [api(verified(a, { variants }), verified(b), verified(c)), web(served(a), served(b), served(c))],
      config,
    })

  test('are shown once', async () => {
    const { stdout } = await tallystick(workspace([]), ...CHECK)
    expect(stdout).toContain('! No API test got "guest" of ["admin", "guest"], on 2 routes')
    expect(stdout).toContain('! web was never served `role` = "guest", on 2 routes')
    expect(stdout).toContain('! web was never served c with res.role = "guest".')
  })

  test.for([undefined, { ignore: [{ code: 'unseen', fixture: 'b', reason: 'Seen on a' }] }])(
    'a value that one verification saw is not asked for in the same list elsewhere (config: %j)',
    async (config) => {
      const { stdout } = await tallystick(workspace(['res.role = "guest"'], config), ...CHECK, '--json')
      const { findings, warnings } = JSON.parse(stdout)
      expect(findings).toEqual([])
      expect(warnings.flatMap(({ code, fixture }) => (code === 'unseen' ? fixture : []))).toEqual(['c', 'c'])
    },
  )
})

test('a flag that one verification saw says nothing of another flag', async () => {
  const [a, b] = ['paid', 'locked'].map((key) => ({
    route: `GET /${key}`,
    res: { [key]: true },
    rules: { [`res.${key}`]: { oneOf: [true, false] } },
  })) as unknown as [Fixture, Fixture]
  const tests = [api(verified(a, { variants: ['res.paid = false'] }), verified(b)), web(served(a), served(b))]
  const { stdout } = await tallystick(sampleWorkspace({ fixtures: { a, b }, tests }), ...CHECK)
  expect(stdout).toContain('No API test of b got res.locked = false.')
})

test('one message on two routes that have no fixture is a shared cause', () => {
  const found = ['GET /a', 'GET /b'].map((route) => ({
    code: 'stale-mock' as const,
    route,
    message: 'Stale.',
    cause: causeOf('Gone'),
  }))
  expect(oneForEachCause(found)).toMatchObject([{ message: 'Gone, on 2 routes\nroutes: GET /a, GET /b' }])
})

test('drift shows a hole of a shared record once, and a hole of a status for each fixture', () => {
  const hole = (fixture: string, kind: 'rename' | 'status', path: string) => ({
    ...{ fixture, file: 'a.ts', kind, path, caughtBy: [], ok: false },
    holes: [kind === 'rename' ? ('client-unused' as const) : ('api-unchecked' as const)],
  })
  const drift = {
    version: 1 as const,
    sides: [],
    fixtures: Object.entries(fixtures).map(([fixture, value]) => ({ fixture, file: 'a.ts', value })),
    mutants: [
      hole('me', 'rename', 'res.id'),
      hole('users', 'rename', 'res[*].id'),
      hole('issue', 'rename', 'res.author.id'),
      hole('me', 'status', 'status'),
      hole('users', 'status', 'status'),
    ],
    notes: [],
    seconds: { total: 1, suites: 1 },
  }
  expect(formatDrift(drift, paletteFor({}, {})).match(/(?<=✗ ).*/g)).toEqual([
    'rename `id`: no client test noticed the change, on 3 routes',
    'status: no API test noticed the change',
    'status: no API test noticed the change',
    '3 holes. 5 mutants of 3 fixtures.',
  ])
  expect(renderReport({ drift }).match(/no client test noticed the change/gi)).toHaveLength(1)
})

import { existsSync, readdirSync, readFileSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test, vi } from 'vitest'
import { parse } from 'yaml'
import { fromPact, toOpenApi, toPact } from '../../src/formats.ts'
import { loadFixtures } from '../../src/workspace/fixtures/load-fixtures.ts'
import { makeFolder } from '../support/make-folder.ts'
import { tallystick } from '../support/tallystick.ts'

vi.setConfig({ testTimeout: 30_000 })
// A process for each case would be slow. convert-in-child.test.ts starts real ones.
vi.mock('../../src/cli/convert-in-child.ts', async () => ({
  convertInChild: (await import('../../src/cli/convert-document.ts')).convert,
}))

const sides = { consumer: 'web', provider: 'api' }
const pets = { route: 'GET /pets', res: { name: 'Rex' } }
const bare = { req: { a: 1 }, res: { b: 2 } }
const interaction = {
  description: 'a request for pets',
  request: { method: 'GET', path: '/pets' },
  response: { status: 200, body: pets.res },
}
const pact = (...interactions: unknown[]) => ({
  consumer: { name: 'web' },
  provider: { name: 'api' },
  interactions,
})
const read = (root: string, path: string) => readFileSync(join(root, path), 'utf8')

describe('import', () => {
  const run = (root: string, ...flags: string[]) =>
    tallystick(root, 'import', 'in.txt', '--out', 'out', ...flags)
  const entry = {
    request: { method: 'GET', url: 'https://example.com/pets', headers: [] },
    response: { status: 200, headers: [], content: { mimeType: 'application/json', text: '{"name":"Rex"}' } },
  }

  test.for([
    ['pact', pact(interaction)],
    ['har', { log: { version: '1.2', entries: [entry] } }],
    [
      'openapi',
      'openapi: 3.1.0\npaths:\n  /pets:\n    get:\n      responses:\n        200: { description: ok }',
    ],
  ] as const)('knows %s by its content, and writes files that load', async ([format, content]) => {
    const root = makeFolder({ 'in.txt': content })
    const { exitCode, stdout } = await run(root, '--json')

    expect(exitCode).toBe(0)
    expect(JSON.parse(stdout)).toMatchObject({
      version: 1,
      format,
      written: ['out/pets/list.fixture.ts', 'out/index.ts'],
      skipped: [],
    })
    expect(await loadFixtures(join(root, 'out'), root)).toMatchObject([
      { exportName: 'listPetsFixture', value: { route: 'GET /pets' } },
    ])
  })

  test('says what it skipped, as text that cannot steer the terminal', async () => {
    const { stdout } = await run(makeFolder({ 'in.txt': pact(interaction, { description: 'odd\x1b[2J' }) }))

    expect(stdout).toMatch(/Skipped\n.*odd/)
    expect(stdout).not.toContain('\x1b[2J')
    expect(stdout).toContain('1 of 2 Pact interactions became 1 fixture.')
  })

  test.for([
    [{ name: 'x' }, 'in.txt is not a Pact, HAR or OpenAPI file: its top has "name"'],
    [[], 'it holds an array'],
    ['just words', 'it holds plain text'],
    [{ info: {}, item: [] }, 'Postman collection'],
    [pact(), 'No fixtures were imported from in.txt'],
    [pact({}), 'everything in it was skipped'],
  ] as const)('writes nothing for %j', async ([content, message]) => {
    const root = makeFolder({ 'in.txt': content })

    expect(await run(root)).toMatchObject({ exitCode: 2, stderr: expect.stringContaining(message) })
    expect(existsSync(join(root, 'out'))).toBe(false)
  })

  test('groups warnings by reason, and lists them all as JSON', async () => {
    const odd = [1, 2, 3, 4, 5].map((n) => ({ ...interaction, description: `call ${n}`, [`odd${n}`]: true }))
    const root = makeFolder({ 'in.txt': pact(...odd) })

    expect((await run(root)).stdout).toContain(`Warnings
  5 times: … is an attribute that the import does not know and ignores
    - call 1: \`odd1\`
    - call 2: \`odd2\`
    - call 3: \`odd3\`
    and 2 more, which --json lists
`)
    expect(JSON.parse((await run(root, '--json', '--force')).stdout).warnings).toHaveLength(5)
  })

  test('warns of a name that stands twice, and of fixtures that share a request', async () => {
    const text = JSON.stringify(pact(interaction, { ...interaction, response: { status: 404 } }))
    const { stdout } = await run(makeFolder({ 'in.txt': text.replace('{', '{"provider":1,\n') }))

    expect(stdout).toContain('in.txt, line 2, column 27: the name "provider" appears twice')
    expect(stdout).toContain('cannot both verify')
  })

  test('overwrites only with --force, and then says what the index lost', async () => {
    const root = makeFolder({ 'in.txt': pact(interaction), 'out/index.ts': 'mine', 'out/old.fixture.ts': '' })

    expect(await run(root)).toMatchObject({
      exitCode: 2,
      stderr: expect.stringMatching(/--force.*index\.ts/s),
    })
    expect(readdirSync(join(root, 'out'))).toEqual(['index.ts', 'old.fixture.ts'])
    expect(read(root, 'out/index.ts')).toBe('mine')
    expect((await run(root, '--force')).stdout).toContain('does not export old.fixture.ts')
    expect(read(root, 'out/index.ts')).toContain('./pets/list.fixture.js')
  })

  test.for([
    ['pets', 'elsewhere'],
    ['index.ts', 'elsewhere/file'],
    ['index.ts', 'elsewhere/missing'],
  ] as const)('does not follow a link from %s to %s, even with --force', async ([link, target]) => {
    const root = makeFolder({ 'in.txt': pact(interaction), 'out/.keep': '', 'elsewhere/file': 'mine' })
    symlinkSync(join(root, target), join(root, 'out', link))

    expect(await run(root, '--force')).toMatchObject({
      exitCode: 2,
      stderr: expect.stringContaining('is a link'),
    })
    expect(readdirSync(join(root, 'elsewhere'))).toEqual(['file'])
    expect(read(root, 'elsewhere/file')).toBe('mine')
  })
})

describe('export', () => {
  const workspace = (fixtures: object) =>
    makeFolder({
      'packages/fixtures/src/all.fixture.json': fixtures,
      'apps/shop/package.json': { devDependencies: { vitest: '*' } },
    })

  test.for(['pact', 'openapi'])('prints only the %s document, and losses on stderr', async (format) => {
    const { exitCode, stdout, stderr } = await tallystick(workspace({ pets, bare }), 'export', format)

    expect(exitCode).toBe(0)
    expect(JSON.parse(stdout)).toEqual(
      format === 'pact' ? toPact([pets], { ...sides, consumer: 'shop' }) : toOpenApi([pets]),
    )
    expect(stderr).toMatch(/Not carried over\n.*no route/s)
  })

  test('takes the names of the sides', async () => {
    const { stdout } = await tallystick(workspace({ pets }), 'export', 'pact', '--consumer=a', '--provider=b')

    expect(JSON.parse(stdout)).toMatchObject({ consumer: { name: 'a' }, provider: { name: 'b' } })
  })

  test('writes YAML to a .yaml file, and overwrites only with --force', async () => {
    const root = workspace({ pets })
    const run = (...flags: string[]) => tallystick(root, 'export', 'openapi', '--out', 'api.yaml', ...flags)

    expect(await run()).toMatchObject({ exitCode: 0, stdout: '' })
    expect(read(root, 'api.yaml')).toMatch(/^openapi: /)
    expect(parse(read(root, 'api.yaml'))).toEqual(toOpenApi([pets]))
    expect(await run()).toMatchObject({ exitCode: 2, stderr: expect.stringContaining('--force') })
    expect(await run('--force')).toMatchObject({ exitCode: 0 })
  })

  test.for([
    [
      '{ "pets": { "route": "GET /a" },\n  "pets": { "route": "GET /b" } }',
      '"pets" twice in one object, at line 2, column 3',
    ],
    [
      '{ "a": { "res": [{ "b": 1 }, { "b": "\\":{", "\\u0062": 2 }] } }',
      '"b" twice in one object, at line 1, column 45',
    ],
  ] as const)('refuses a fixture file with a name that stands twice: %s', async ([text, message]) => {
    const root = makeFolder({ 'a.fixture.json': text })

    expect(await tallystick(root, 'export', 'pact', '--fixtures', 'a.fixture.json')).toMatchObject({
      exitCode: 2,
      stderr: expect.stringContaining(message),
    })
  })

  test('refuses an invalid fixture, naming its file', async () => {
    expect(await tallystick(workspace({ bad: { route: 'nope' } }), 'export', 'pact')).toMatchObject({
      exitCode: 2,
      stdout: '',
      stderr: expect.stringContaining('bad in packages/fixtures/src/all.fixture.json'),
    })
  })
})

describe('the library', () => {
  test('an import has exactly fixtures, skipped and warnings', async () => {
    expect(await fromPact(pact(interaction))).toEqual({
      fixtures: [expect.objectContaining(pets)],
      skipped: [],
      warnings: [],
    })
  })

  test('takes a module as it takes an array, and tells of losses', () => {
    const onLoss = vi.fn()

    expect(toPact({ pets, alias: pets, bare, other: 1 }, { ...sides, onLoss })).toEqual(toPact([pets], sides))
    expect(onLoss).toHaveBeenCalledExactlyOnceWith({ item: expect.any(String), reason: expect.any(String) })
  })

  test('refuses what it cannot export', () => {
    expect(() => toOpenApi({ bad: { route: 'nope' } })).toThrow(/^bad .* is not a valid fixture/)
    expect(() => toOpenApi(pets)).toThrow('takes an array of fixtures')
    expect(() => toPact([pets], { ...sides, consumer: '' })).toThrow('the name of its `consumer`')
  })
})

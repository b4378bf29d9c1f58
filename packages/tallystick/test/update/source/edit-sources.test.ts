import {
  chmodSync,
  lstatSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { saveSources } from '../../../src/update/source/edit-sources.ts'
import { linkTo } from '../../support/make-folder.ts'
import { move, remove, runEdits, set } from './run-edits.ts'

const FILE = 'a.fixture.ts'
const RENAME = move('res.name', 'res.title')
const WRAP = [move('res', 'res.items'), set('res.total', 1)]
const lines = (...each: string[]) => each.join('\n')

/** `«old→new»` marks each span that must change. Every other byte must stay. */
async function expectEdits(marked: string | Record<string, string>, changes, reasons = []) {
  const entries = Object.entries(typeof marked === 'string' ? { [FILE]: marked } : marked)
  const side = (which: string) =>
    entries.map(([path, text]) => [path, text.replace(/«(.*?)→(.*?)»/gs, which)])
  const result = await runEdits(Object.fromEntries(side('$1')), changes)

  expect(result.reasons).toEqual(reasons)
  expect(result.texts).toEqual(Object.fromEntries(side('$2').filter((_, i) => entries[i][1].includes('«'))))
}

describe('within one fixture', () => {
  test.for([
    ['renames', "{ res: { /* a */ «name→title» /* b */ : 'Ada' as const } } satisfies object;", RENAME],
    [
      'sets a whole rule, and keeps its text',
      "{ res: 'a', rules: { res: { /* why */ pattern: String('.')«→, nullable: true» } } }",
      set('rules.res', { pattern: '.', nullable: true }),
    ],
    ['renames a quoted key', '{ "res": { «"name"→"title"»: "Ada" } }', RENAME],
    ['renames a computed key', "{ res: { «['name']→'title'»: 'Ada' } }", RENAME],
    ['renames a key with a computed value', '{ res: { «name→title»: String(1) } }', RENAME],
    [
      'swaps keys',
      '{ res: { «a→b»: 1, «b→a»: 2 } }',
      move('res.a', 'res.c'),
      move('res.b', 'res.a'),
      move('res.c', 'res.b'),
    ],
    [
      'renames a rule',
      "{ res: 1, rules: { «'res.a'→'res.b'»: {} } }",
      move('rules["res.a"]', 'rules["res.b"]'),
    ],
    ['sets in the quotes of the file', '{ route: "GET /", res: «-1→"it\'s"» }', set('res', "it's")],
    [
      'sets only what differs',
      '{ res: Object.freeze({ a: 0x1, b: «`x`→null» }) }',
      set('res', { a: 1, b: null }),
    ],
    ['changes a type', '{ res: «{ a: 1 }→[1, { b: 2 }]» }', set('res', [1, { b: 2 }])],
    ['appends', "{ res: ['a'«→, 'b'»] as const }", set('res[1]', 'b')],
    ['fills an empty object', '{ res: {«→ a: 1 »} }', set('res.a', 1)],
    ['adds `__proto__` as a key', "{ res: { a: 1«→, ['__proto__']: 2» } }", set('res.__proto__', 2)],
    [
      'adds a line',
      '{\r\n\tres: 1, // one\r\n«→\trules: { res: { like: true } },\r\n»}',
      set('rules.res.like', true),
    ],
    ['adds a line with no last comma', '{\n    res: 1«→,» // one\n«→    status: 201\n»}', set('status', 201)],
    ['removes the first', '{ res: [«1, →»2] }', remove('res[0]')],
    ['removes the last', '{ res: { a: 1«, b: 2→» } }', remove('res.b')],
    ['removes the only one', '{ res: {« a: 1 →»} }', remove('res.a')],
    ['removes a line', '{ res: {\n  // Group\n«  a: 1, // of a\n→»  b: 2,\n} }', remove('res.a')],
    ['removes behind a comment', '{ res: { a: 1, // one, two\n  «b: 2, →»c: 3 } }', remove('res.b')],
    ['wraps', '{ res: «→{ items: »[1] as const«→, total: 1 }» }', ...WRAP],
    ['wraps a computed value', '{ res: «→{ items: »Array.of(1)«→, total: 1 }» }', ...WRAP],
    [
      'wraps each item',
      '{ res: [«1→{ id: 1 }», «2→{ id: 2 }»] }',
      move('res[0]', 'res[0].id'),
      move('res[1]', 'res[1].id'),
    ],
    [
      'wraps lines',
      '{\n  res: «[\n    1, // one\n  ]→{\n    items: [\n      1, // one\n    ],\n    total: 1,\n  }»,\n}',
      ...WRAP,
    ],
    [
      'keeps the lines of a template',
      '{\n  res: «→{\n    items: »[`a\n  b`]«→,\n    total: 1,\n  }»,\n}',
      ...WRAP,
    ],
    [
      'unwraps, with the comments',
      '{\n  «res: {\n    // All\n    data: [\n      1,\n    ],\n    total: 1,\n  }→// All\n  res: [\n    1,\n  ]»,\n}',
      move('res.data', 'res'),
    ],
    [
      'nests two keys',
      '{ res: { «a: 0x1→in: { a: 0x1, c: 0x3 }», b: 2«, c: 0x3→» } }',
      move('res.a', 'res.in.a'),
      move('res.c', 'res.in.c'),
    ],
    [
      'moves to another object',
      '{ res: { a: 1«, b: 0x2→» }, generated: { c: 3«→, b: 0x2» } }',
      move('res.b', 'generated.b'),
    ],
  ])('%s', ([, fixture, ...edits]) => expectEdits(`\uFEFFexport const f = ${fixture}`, [['f', ...edits]]))

  test('JSON stays JSON', () =>
    expectEdits(
      {
        'a.fixture.json':
          '{\n\t"f": {\n\t\t"res": { «"name"→"title"»: 1 }«→,\n\t\t"req": { "__proto__": "\'\u{e0001}" }»\n\t}\n}\n',
      },
      [['f', RENAME, set('req.__proto__', "'\u{e0001}")]],
    ))
})

describe('a shared record is edited where it is written', () => {
  const ADA = '{ id: 1, «name→title»: "Ada" }'

  test.for([
    [
      'a named import',
      "import { ada as a } from './user.js'",
      'a',
      { 'user.ts': `export const ada = ${ADA}` },
    ],
    ['a default import', "import a from './user'", 'a', { 'user.js': `const a = ${ADA}; export default a` }],
    ['JSON', "import a from './user.json'", 'a.ada', { 'user.json': '{ "ada": { «"name"→"title"»: 1 } }' }],
    [
      'a namespace and re-exports',
      "import * as all from './all'",
      'all.users.first',
      {
        'all/index.ts': "export * from '../more.ts'",
        'more.ts': "export * from './all'\nexport * as users from './named.ts'",
        'named.ts': "export { ada as first } from './user.ts'",
        'user.ts': `const a = ${ADA}\nexport { a as ada }`,
      },
    ],
    [
      'CommonJS',
      "const { ada } = require('./all.cjs')",
      'ada',
      {
        'all.cjs': "module.exports = { ...require('./user.cjs') }",
        'user.cjs': `module.exports = { ada: ${ADA} }`,
      },
    ],
    ['exports.name', "import { ada } from './user.cjs'", 'ada', { 'user.cjs': `exports.ada = ${ADA}` }],
    [
      'a path of tsconfig',
      "import { ada } from '@/user'",
      'ada',
      {
        'tsconfig.json': '{ "compilerOptions": { "paths": { "@/*": ["./src/*"] } } }',
        'src/user.ts': `export const ada = ${ADA}`,
      },
    ],
  ])('through %s', ([, head, name, files]) =>
    expectEdits(
      {
        ...files,
        [FILE]: `${head}\nexport const f = { res: ${name} }\nexport default { res: [{ ...${name} }] }`,
      },
      [
        ['f', RENAME],
        ['default', move('res[0].name', 'res[0].title')],
      ],
    ),
  )

  test('with its overrides and shorthands', () =>
    expectEdits(
      lines(
        "const name = 'Ada'",
        'const ada = { id: «1→2», «→title: »name«→, age: 3» }',
        'export const f = { res: ada }',
        "export const g = { res: { ...ada, id: 7, «name→title»: 'Bob' } }",
      ),
      [
        ['f', RENAME, set('res.id', 2), set('res.age', 3)],
        ['g', RENAME, set('res.age', 3)],
      ],
    ))

  test('and what reads it follows', () =>
    expectEdits(
      {
        [FILE]:
          "export const ada = { «name→title»: 'Ada' }\nexport const f = { res: «→{ items: »[ada]«→, total: 1 }» }",
        'greet.ts': "import { ada } from './a.fixture.ts'\nexport const greet = () => ada.«name→title»",
        'b.fixture.ts': lines(
          "import { ada, f } from './a.fixture.ts'",
          "import { greet } from './greet.ts'",
          'const { «→title: »name } = ada',
          "const other = [{ name: 'Bob' }].map((ada) => ada.name)",
          "export const g = { req: [name, other, greet(), ada«['name']→.title», f.res«→.items»[0]!?.«name→title»] }",
          'export const h = { req: [ada.«name→title».trim(), f.res«→.items».length] }',
        ),
      },
      [
        ['f', ...WRAP],
        ['f', move('res.items[0].name', 'res.items[0].title')],
      ],
    ))

  test('a list is wrapped where it is used, and once', () =>
    expectEdits(
      lines(
        'const list = [1]',
        'export const f = { res: «list→{ items: list, total: 1 }» }',
        'export const g = { res: f.res }',
        "export const h = { ...f, name: 'same' }",
        "export const i = { ...f, name: 'empty', res: «[]→{ items: [], total: 1 }» }",
      ),
      ['f', 'g', 'h', 'i'].map((name) => [name, ...WRAP]),
    ))

  test('a constant is unwrapped where it is used', () =>
    expectEdits(
      lines(
        'const page = { data: [1] }',
        'export const f = { res: page«→.data» }',
        'export const g = { req: f.res«.data→»[0] }',
      ),
      [['f', move('res.data', 'res')]],
    ))

  test('a spread of a key that goes, goes too', () =>
    expectEdits(
      lines(
        'export const f = { res: 1«, rules: { a: {} }→» }',
        'export const g = { res: 1, rules: { «...f.rules, →»b: {} } }',
      ),
      [
        ['f', remove('rules')],
        ['g', remove('rules.a')],
      ],
    ))

  test('a `given` and a computed copy follow it', () =>
    expectEdits(
      lines(
        "export const f = { route: 'GET /', res: { «name→title»: 'Ada' } }",
        "export const g = { route: 'GET /g', given: { f, copy: { ...f, req: 1 } } }",
        'export const h = { res: structuredClone(f.res) }',
      ),
      [
        ['f', RENAME],
        ['h', RENAME],
      ],
    ))

  test('in a linked package of the workspace', async () => {
    const { texts } = await runEdits(
      {
        'users/index.ts': 'export const ada = { name: 1 }',
        'node_modules/users': (path) => linkTo(join(path, '../../users'))(path),
        [FILE]: "import { ada } from 'users'\nexport const f = { res: ada }",
      },
      [['f', RENAME]],
    )

    expect(texts).toEqual({ 'users/index.ts': 'export const ada = { title: 1 }' })
  })
})

describe('what another still needs is edited at the place of use', () => {
  const SHARED = "const ada = { id: 1, name: 'Ada', tags: ['a'] }\nexport const other = { req: ada }\n"

  test.for([
    ['a value', '{ res: «ada→{ ...ada, id: 2 }» }', set('res.id', 2)],
    ['after a spread', '{ res: { ...ada, a: 1«→, id: 2, b: 3» } }', set('res.id', 2), set('res.b', 3)],
    ['a member', '{ res: { id: «ada.id→2» } }', set('res.id', 2)],
    ['a list', "{ res: «ada.tags→[...ada.tags, 'b']» }", set('res[1]', 'b')],
    ['a spread fixture', '{ ...other«→, req: { ...other.req, id: 2 }» }', set('req.id', 2)],
    [
      'a reply that was its request',
      '{ res: «ada→{ id: ada.id, title: ada.name, tags: ada.tags }» }',
      RENAME,
    ],
    [
      'a reply that spread its request',
      '{ res: { «...ada→title: ada.name», id: 2 } }',
      RENAME,
      remove('res.tags'),
    ],
  ])('%s', ([, fixture, ...edits]) => expectEdits(`${SHARED}export const f = ${fixture}`, [['f', ...edits]]))

  test('when a computed value reads it', () =>
    expectEdits(
      lines(
        'const ada = { id: 1 }',
        'export const f = { res: «ada→{ ...ada, id: 2 }» }',
        'export const g = { req: ada.id + 1 }',
      ),
      [['f', set('res.id', 2)]],
    ))

  test('when two want different values', () =>
    expectEdits(
      lines(
        'export const f = { res: { id: «1→2» } }',
        'export const g = { res: «f.res→{ ...f.res, id: 3 }» }',
      ),
      [
        ['g', set('res.id', 3)],
        ['f', set('res.id', 2)],
      ],
    ))
})

describe('is left', () => {
  test('a computed value, with all of its change and what builds on it', () =>
    expectEdits(
      lines('export const f = {', '  res: { name: 1, id: «1→2» },', '  req: Math.max(1, 2),', '}'),
      [
        ['f', RENAME, set('req', 3)],
        ['f', set('res.title', 2)],
        ['f', set('res.id', 2)],
      ],
      Array(2).fill('f a.fixture.ts:3 `req` is computed, by `Math.max(1, 2)`.'),
    ))

  test('a key that another reply still needs', () =>
    expectEdits(
      lines(
        'const ada = { name: 1 }',
        'export const f = { res: ada }',
        'export const g = { res: { ...ada, name: 2 } }',
      ),
      [['f', RENAME]],
      [
        'f a.fixture.ts:1 `res.name` would also change in `res` of g, which shares this value and still needs the old one.',
      ],
    ))

  test('a key that another fixture reads', () =>
    expectEdits(
      lines('export const f = { res: { user: { id: 1 } } }', 'export const g = { req: f.res.user.id }'),
      [['f', remove('res.user')]],
      [
        'f a.fixture.ts:1 `res.user` would also change in `req` of g, which shares this value and still needs the old one.',
      ],
    ))

  test('an edit after which a file would throw, and no other', () =>
    expectEdits(
      lines(
        'export const f = { res: { name: "a" } }',
        'export const g = { req: Object.values(f)[0].name.length }',
        'export const h = { res: «1→2» }',
      ),
      [
        ['f', RENAME],
        ['h', set('res', 2)],
      ],
      [
        'f a.fixture.ts:1 `res.name` would also change in `req` of g, which shares this value and still needs the old one.',
      ],
    ))

  test('a value that the file changes as it runs', () =>
    expectEdits(
      lines('export const f = { res: { id: 1 } }', 'f.res.id = 5'),
      [['f', set('res.id', 2)]],
      ['f a.fixture.ts:1 `res.id` cannot be edited automatically.'],
    ))

  test.for([
    ['installed', 'app/node_modules/users/index.js', 'users', 'node_modules/users/index.js'],
    ['outside the root', 'users.js', '../users.js', '../users.js'],
  ])('a record that is %s', async ([, file, specifier, shown]) => {
    const files = {
      [file]: 'exports.ada = { name: 1 }',
      [`app/${FILE}`]: `import { ada } from '${specifier}'\nexport const f = { res: ada }`,
    }

    expect(await runEdits(files, [['f', RENAME]], 'app')).toMatchObject({
      files: [],
      reasons: [`f a.fixture.ts:2 \`res.name\` is written in ${shown}, which is not part of this project.`],
    })
  })

  test('a file in UTF-16', async () => {
    const files = { [FILE]: Buffer.from('\uFEFFexport const f = { res: 1 }', 'utf16le') }

    expect((await runEdits(files, [['f', set('res', 2)]])).reasons).toEqual([
      expect.stringContaining('UTF-8'),
    ])
  })
})

describe('saving', () => {
  const SOURCE = 'export const f = { res: 1 }'

  test.skipIf(process.platform === 'win32')('is the first write, and keeps links and modes', async () => {
    const link = (path) => symlinkSync('real.ts', path)
    const { root, files } = await runEdits({ 'real.ts': SOURCE, [FILE]: link }, [['f', set('res', 2)]])
    const real = join(root, 'real.ts')
    chmodSync(real, 0o777)
    expect(readFileSync(real, 'utf8')).toBe(SOURCE)

    saveSources(root, files)

    expect(readFileSync(real, 'utf8')).toBe('export const f = { res: 2 }')
    expect([statSync(real).mode & 0o777, lstatSync(join(root, FILE)).isSymbolicLink()]).toEqual([0o777, true])
    expect(readdirSync(root)).toEqual([FILE, 'real.ts'])
  })

  test('refuses a file that has changed meanwhile', async () => {
    const { root, files } = await runEdits({ [FILE]: SOURCE }, [['f', set('res', 2)]])
    writeFileSync(join(root, FILE), `${SOURCE} // mine`)

    expect(() => saveSources(root, files)).toThrow(
      'Nothing was written, because a.fixture.ts changed during the run.',
    )
  })
})

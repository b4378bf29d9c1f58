import { truncateSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { TallystickError } from '../../src/contract/errors.ts'
import { validateFixture } from '../../src/contract/validate/validate-fixture.ts'
import { readDocument } from '../../src/files/read-document.ts'
import { loadFixtures } from '../../src/workspace/fixtures/load-fixtures.ts'
import { makeFolder } from '../support/make-folder.ts'

const read = (content: unknown) => readDocument(join(makeFolder({ 'doc.txt': content }), 'doc.txt'))
const utf16 = (text: string) => Buffer.from(text, 'utf16le')

const saved = {
  plain: (text: string) => text,
  'with a byte-order mark': (text: string) => `\uFEFF${text}`,
  'with CRLF': (text: string) => text.replaceAll('\n', '\r\n'),
  'with CR': (text: string) => text.replaceAll('\n', '\r'),
  'as UTF-16LE': (text: string) => utf16(`\uFEFF${text}`),
  'as UTF-16BE': (text: string) => utf16(`\uFEFF${text}`).swap16(),
  'as UTF-16LE with no mark': utf16,
  'as UTF-16BE with no mark': (text: string) => utf16(text).swap16(),
}

test.for(Object.entries(saved))('reads JSON and YAML saved %s', async ([, save]) => {
  const expected = { name: 'Zoë 東京 🙂\n' }
  expect(await read(save('{\n"name": "Zoë 東京 🙂\\n"\n}'))).toEqual(expected)
  expect(await read(save('name: |\n  Zoë 東京 🙂\n'))).toEqual(expected)
})

test.for([
  [
    Buffer.from('{\n "a": "Zoë"}', 'latin1'),
    'is not valid UTF-8 at line 2, column 10. It may be in a legacy code page',
  ],
  [Buffer.from('{"a": "東').subarray(0, -1), 'ends in the middle of a character, at line 1, column 8'],
  [utf16('\uFEFF{"a": 1}').subarray(0, -1), 'ends in the middle of a character'],
  [Buffer.from([0xff, 0xfe, 0, 0, 0x7b, 0, 0, 0]), 'is UTF-32 or binary'],
  [' \n', 'is empty'],
  ['{\n  "a": [1,\n', 'is cut off: its JSON ends early, at line 2, column 11'],
  ['{"a": "unfinish', 'is cut off'],
  ['{"a": tr', 'is cut off'],
  ['{\n  "a": 1,\n}', 'is not valid JSON: unexpected "}" at line 3, column 1'],
  ['{\n  "a": nope\n}', 'is not valid JSON: unexpected "nope" at line 2, column 8'],
  ['{"a": 1}x', 'is not valid JSON: unexpected "x" at line 1, column 9'],
  [
    '{"a": "C:\\dir"}',
    'is not valid JSON: a backslash that escapes nothing, in the string at line 1, column 7',
  ],
  ['{"a": "one\ntwo"}', 'is not valid JSON: no closing quote on the line of the string at line 1, column 7'],
  ['{"a": [{"b:": 1}],\n "\\u0061": 2}', 'has the name "a" twice in one object, at line 2, column 2.'],
  ['{"a": 1}\n{"a": 2}', 'is not valid JSON: unexpected "{" at line 2, column 1'],
  ['a: 1\na: 2', 'is not valid YAML: Map keys must be unique at line 2, column 1.'],
] as const)('names the file, the cause and the place: %#', async ([content, message]) => {
  const reading = read(content)
  await expect(reading).rejects.toThrow(TallystickError)
  await expect(reading).rejects.toThrow(`doc.txt ${message}`)
})

test('JSON that is cut off anywhere is said to be so', async () => {
  const whole = String.raw`{"a":[true,false,null,-1.5e+3,"\n\u00e9]"],"b":{}}`
  for (let length = 1; length < whole.length; length++)
    await expect(read(whole.slice(0, length))).rejects.toThrow('is cut off')
})

test('says so when there is no file', async () => {
  await expect(readDocument(join(makeFolder(), 'x'))).rejects.toThrow('there is no such file')
  await expect(readDocument(makeFolder())).rejects.toThrow('it is a folder')
})

const nested = (depth: number) => `${'['.repeat(depth)}${']'.repeat(depth)}`
const indented = (depth: number) => Array.from({ length: depth }, (_, i) => `${' '.repeat(i)}a:`).join('\n')
const levels = (count: number, level: (alias: string) => string) =>
  [
    'l0: &l0 {a: 1}',
    ...Array.from({ length: count }, (_, i) => `l${i + 1}: &l${i + 1} ${level(`*l${i}`)}`),
  ].join('\n')

test.for([
  ['JSON', nested],
  ['flow YAML', (depth: number) => `a: ${nested(depth - 1)}`],
  ['block YAML', indented],
  ['YAML aliases', (depth: number) => levels(depth - 2, (alias) => `[${alias}]`)],
] as const)('reads %s that is nested 256 deep, and no deeper', async ([, write]) => {
  expect(await read(write(256))).toBeTypeOf('object')
  for (const depth of [257, 2000])
    await expect(read(write(depth))).rejects.toThrow('nested deeper than 256 levels, at line')
})

test('does not count brackets inside a JSON string', async () => {
  const value = { a: `\\"${'['.repeat(300)}\\`, b: '{'.repeat(300) }
  expect(await read(JSON.stringify(value))).toEqual(value)
})

test('refuses a file over 256 MB', async () => {
  const file = join(makeFolder({ 'big.har': '{}' }), 'big.har')
  truncateSync(file, 256 * 2 ** 20 + 1)
  await expect(readDocument(file)).rejects.toThrow('big.har: it is over 256 MB')
})

test.for([
  ['lists', levels(12, (alias) => `[${Array(9).fill(alias)}]`)],
  ['merges', levels(40, (alias) => `{x: {<<: ${alias}}, y: {<<: ${alias}}}`)],
  ['one long string', `a: &a ${'x'.repeat(50_000)}\nb: [${Array(1000).fill('*a')}]`],
])('refuses an alias bomb of %s', async ([, text]) => {
  await expect(read(text)).rejects.toThrow(/an alias bomb\), at line \d+/)
})

test('reads a file that uses an alias thousands of times', async () => {
  const paths = Array.from({ length: 2000 }, (_, i) => `/p${i}: { <<: *failures, 200: ok, 404: gone }`)
  const document = await read(['x: &failures { 404: missing, 500: broken }', ...paths].join('\n'))
  expect(document).toHaveProperty(['/p1999'], { 200: 'ok', 404: 'gone', 500: 'broken' })
})

test('gives the values that JSON would', async () => {
  const text =
    'day: 2024-01-02\nat: !!timestamp 2024-01-02T03:04:05Z\nno: no\n1.10: .inf\n9007199254740993: 1\n__proto__: 2'
  const json =
    '{"day":"2024-01-02","at":"2024-01-02T03:04:05Z","no":"no","1.10":".inf","9007199254740993":1,"__proto__":2}'
  expect(JSON.stringify(await read(`%YAML 1.1\n---\n${text}\n---\n`))).toBe(json)
})

test.for([
  [
    'a: "unfinish',
    'is cut off, or lacks a closing quote or bracket: its YAML ends early, at line 1, column 13.',
  ],
  ['a: [1,\n  2', 'is cut off'],
  ['a: *b', 'is not valid YAML: the alias *b has no anchor before it, at line 1, column 4.'],
  ['a: &a [*a]', 'has a YAML alias inside its own anchor, at line 1, column 8.'],
  ['a: 1\n---\nb: 2', 'has a second YAML document at line 3, column 1.'],
  ['a: {{ b }}', 'has a key that is a list or a map, at line 1, column 5.'],
  ['// note\n{"a": 1}', 'is not valid JSON: unexpected "// note" at line 1, column 1.'],
  ['# nothing', 'is empty.'],
  ['PK\x03\x04', 'is a zip or gzip archive.'],
])('explains %j', async ([content, message]) => {
  await expect(read(content)).rejects.toThrow(`doc.txt ${message}`)
})

test.for(['{"a": {"res": 9007199254740993}}', 'a: { res: 9007199254740993 }'])(
  'never takes a rounded integer for an exact value in a fixture file: %s',
  async (content) => {
    const folder = makeFolder({ 'a.fixture.json': content })
    const [loaded] = await loadFixtures(folder, folder)
    expect(validateFixture(loaded?.value)).toEqual([
      { path: 'res', message: expect.stringContaining('2^53') },
    ])
  },
)

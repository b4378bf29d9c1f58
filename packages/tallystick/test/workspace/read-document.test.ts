import { join } from 'node:path'
import { expect, test } from 'vitest'
import { TallystickError } from '../../src/contract/errors.ts'
import { readDocument } from '../../src/workspace/read-document.ts'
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
  ['{\n  "a": nope\n}', 'is not valid JSON: unexpected "o" at line 2, column 9'],
  ['{"a": 1}\n{"a": 2}', 'is not valid JSON: unexpected "{" at line 2, column 1'],
  ['a: 1\na: 2', 'is not valid YAML: Map keys must be unique at line 2, column 1.'],
] as const)('names the file, the cause and the place: %#', async ([content, message]) => {
  const reading = read(content)
  await expect(reading).rejects.toThrow(TallystickError)
  await expect(reading).rejects.toThrow(`doc.txt ${message}`)
})

test('says so when there is no file', async () => {
  await expect(readDocument(join(makeFolder(), 'x'))).rejects.toThrow('there is no such file')
  await expect(readDocument(makeFolder())).rejects.toThrow('it is a folder')
})

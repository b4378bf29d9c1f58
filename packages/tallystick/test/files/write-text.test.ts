import { lstatSync, readdirSync, readFileSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { assertWritable, writeText } from '../../src/files/write-files.ts'
import { makeFolder } from '../support/make-folder.ts'

test('makes folders, replaces a file, and leaves no draft', () => {
  const file = join(makeFolder(), 'a/b/page.html')
  writeText(file, 'first, and longer')
  writeText(file, 'second')
  expect(readFileSync(file, 'utf8')).toBe('second')
  expect(readdirSync(join(file, '..'))).toEqual(['page.html'])
})

test('writes through a link', () => {
  const dir = makeFolder({ real: 'old' })
  symlinkSync('real', join(dir, 'link'))
  writeText(join(dir, 'link'), 'new')
  expect(readFileSync(join(dir, 'real'), 'utf8')).toBe('new')
  expect(lstatSync(join(dir, 'link')).isSymbolicLink()).toBe(true)
})

test('trying a path makes nothing', () => {
  const dir = makeFolder()
  assertWritable(join(dir, 'a/b/page.html'))
  expect(readdirSync(dir)).toEqual([])
})

test.for([
  ['folder', 'it is a folder, not a file'],
  ['folder/file/page.html', 'part of its path is a file'],
  ['x'.repeat(300), 'its name is too long'],
] as const)('both refuse bad path %#', ([path, reason]) => {
  const file = join(makeFolder({ 'folder/file': '' }), path)
  expect(() => assertWritable(file)).toThrow(reason)
  expect(() => writeText(file, '')).toThrow(reason)
})

import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { writeFiles } from '../../src/files/write-files.ts'
import { makeFolder } from '../support/make-folder.ts'

const files = (...paths: string[]) => paths.map((path) => ({ path, text: 'new' }))

test('replaces a file, and leaves no backup', () => {
  const root = makeFolder({ kept: 'old' })
  writeFiles(root, files('kept'))

  expect(readdirSync(root)).toEqual(['kept'])
  expect(readFileSync(join(root, 'kept'), 'utf8')).toBe('new')
})

test('puts back what it replaced when a later write fails', () => {
  const root = makeFolder({ kept: 'old' })

  expect(() => writeFiles(root, files('kept', 'new/file', 'new/file/child'))).toThrow('Cannot write')
  expect(readdirSync(root)).toEqual(['kept'])
  expect(readFileSync(join(root, 'kept'), 'utf8')).toBe('old')
})

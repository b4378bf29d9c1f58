import { spawnSync } from 'node:child_process'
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

test.for([
  [1, ['new', 'old']],
  [2, ['new', 'new']],
])('a kill after rename number %i finds every file whole', ([count, expected]) => {
  const root = makeFolder({ a: 'old', b: 'old' })
  const script = `
    import fs from 'node:fs'
    import { syncBuiltinESMExports } from 'node:module'
    import { writeFiles } from '${new URL('../../src/files/write-files.ts', import.meta.url)}'
    const rename = fs.renameSync
    let count = 0
    fs.renameSync = (from, to) => {
      rename(from, to)
      if (++count === ${count}) process.kill(process.pid, 'SIGKILL')
    }
    syncBuiltinESMExports()
    writeFiles('.', ${JSON.stringify(files('a', 'b'))})`

  expect(spawnSync(process.execPath, ['--input-type=module', '-e', script], { cwd: root }).status).not.toBe(0)
  expect(['a', 'b'].map((name) => readFileSync(join(root, name), 'utf8'))).toEqual(expected)
})

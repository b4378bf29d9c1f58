import fs from 'node:fs'
import { createRequire, syncBuiltinESMExports } from 'node:module'
import { join } from 'node:path'
import { expect, onTestFinished, test, vi } from 'vitest'
import { linkPackages } from '../../src/git/link-packages.ts'
import { makeFolder } from '../support/make-folder.ts'

test("on a drive with no links, a commit's import of a package fails, and does not take today's", () => {
  const root = makeFolder({ 'node_modules/ids/index.js': '', 'temp/tree/package.json': {} })
  const symlink = vi.spyOn(fs, 'symlinkSync').mockImplementation(() => {
    throw Object.assign(new Error(), { code: 'ENOTSUP' })
  })
  syncBuiltinESMExports()
  onTestFinished(() => {
    symlink.mockRestore()
    syncBuiltinESMExports()
  })

  linkPackages(join(root, 'temp/tree'), root)

  const require = createRequire(join(root, 'temp/tree/a.js'))
  for (const name of ['ids', 'ids/index.js']) expect(() => require(name)).toThrow('cannot be linked')
})

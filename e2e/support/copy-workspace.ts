import { spawnSync } from 'node:child_process'
import { cpSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { stripVTControlCharacters } from 'node:util'
import { expect } from 'vitest'
import { ROOT } from './root.ts'
import { tempDir } from './temp-dir.ts'

const COPIED = [
  'apps',
  'packages',
  'package.json',
  'pnpm-lock.yaml',
  'pnpm-workspace.yaml',
  'tallystick.config.ts',
  'tsconfig.base.json',
  'turbo.json',
]

/** A copy of this repository that one test may edit. pnpm's links are relative, so its apps import its fixtures. */
export function copyWorkspace() {
  const root = tempDir()
  for (const path of COPIED) {
    cpSync(join(ROOT, path), join(root, path), { recursive: true, verbatimSymlinks: true })
  }
  symlinkSync(join(ROOT, 'node_modules'), join(root, 'node_modules'))

  function edit(file: string, from: string, to: string) {
    const text = readFileSync(join(root, file), 'utf8')
    expect(text, `${file} no longer has the text that this test edits`).toContain(from)
    writeFileSync(join(root, file), text.replace(from, to))
  }

  function run(folder: string, script: string, ...args: string[]) {
    const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith('VITEST')))
    const { status, stdout, stderr } = spawnSync(process.execPath, [join(ROOT, script), ...args], {
      cwd: join(root, folder),
      env: { ...env, TURBO_TELEMETRY_DISABLED: '1' },
      encoding: 'utf8',
    })
    return { passed: status === 0, stdout, output: stripVTControlCharacters(stdout + stderr) }
  }

  return {
    edit,
    suite: (side: string) => run(`apps/${side}`, 'node_modules/vitest/vitest.mjs', 'run', '--bail=1'),
    turbo: (...args: string[]) => run('.', 'node_modules/turbo/bin/turbo', ...args),
  }
}

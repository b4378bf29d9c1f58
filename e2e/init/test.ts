import { spawnSync } from 'node:child_process'
import { copyFileSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { basename, delimiter, dirname, join } from 'node:path'
import { test as base } from 'vitest'
import { pack } from '../support/pack.ts'
import { tempDir } from '../support/temp-dir.ts'

// A user's shell: this Node, but neither the checkout's tools nor the settings of the script that runs the tests.
const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => /registry/i.test(name) || !/^(npm_|pnpm_|VITEST|NODE_(ENV|PATH)$|CI$)/.test(name),
    ),
  ),
  PATH: [
    dirname(process.execPath),
    ...(process.env.PATH ?? '').split(delimiter).filter((dir) => !dir.includes('node_modules')),
  ].join(delimiter),
  NO_COLOR: '1',
  npm_config_audit: 'false',
  npm_config_prefer_offline: 'true',
  npm_config_update_notifier: 'false',
}

/** `folder` holds the packed toolkit, and nothing else. */
export const test = base
  .extend('tarball', { scope: 'file' }, ({}, { onCleanup }) => {
    const folder = mkdtempSync(join(tmpdir(), 'e2e-pack-'))
    onCleanup(() => rmSync(folder, { recursive: true, force: true }))
    return pack(folder)
  })
  .extend('folder', ({ tarball }) => {
    const dir = join(tempDir(), 'my-shop')
    mkdirSync(dir)
    copyFileSync(tarball, join(dir, basename(tarball)))
    return {
      tarball: `./${basename(tarball)}`,
      write(path: string, content: string | object) {
        mkdirSync(dirname(join(dir, path)), { recursive: true })
        writeFileSync(join(dir, path), typeof content === 'string' ? content : JSON.stringify(content))
      },
      run(command: string) {
        // Yarn 1 caches a tarball by its path, and would install an earlier run's toolkit.
        const cache = { YARN_CACHE_FOLDER: join(dir, '../yarn-cache') }
        const { status, stdout, stderr } = spawnSync(command, {
          cwd: dir,
          env: { ...env, ...cache },
          shell: true,
          encoding: 'utf8',
        })
        return { status, output: stdout + stderr }
      },
    }
  })

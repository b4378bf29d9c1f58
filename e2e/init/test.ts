import { spawnSync } from 'node:child_process'
import { basename, delimiter, dirname, join } from 'node:path'
import { test as base, inject } from 'vitest'
import { copyOf, makeWorkspace } from '../support/workspace.ts'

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
  GIT_CONFIG_PARAMETERS:
    "'user.name=Test' 'user.email=test@example.com' 'commit.gpgsign=false' 'tag.gpgsign=false'",
  npm_config_audit: 'false',
  npm_config_prefer_offline: 'true',
  npm_config_update_notifier: 'false',
}

/** `folder` holds the packed toolkit, and nothing else. */
export const test = base.extend('folder', () => {
  const tarball = basename(inject('tarball'))
  const { root, temp, write } = makeWorkspace({ [tarball]: copyOf(inject('tarball')) })
  return {
    tarball: `./${tarball}`,
    write,
    run(command: string) {
      // Yarn 1 caches a tarball by its path, and would install an earlier run's toolkit.
      const cache = { YARN_CACHE_FOLDER: join(temp, 'yarn-cache') }
      const { status, stdout, stderr } = spawnSync(command, {
        cwd: root,
        env: { ...env, ...cache },
        shell: true,
        encoding: 'utf8',
      })
      return { status, output: stdout + stderr }
    },
  }
})

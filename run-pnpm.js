// Runs the pnpm that package.json names, so that a fresh clone needs only Node 20 and npm.
// Its `exec` and `run` first install whatever is missing, which includes the Node 24 that every script runs on.
import { spawnSync } from 'node:child_process'
import { readFileSync } from 'node:fs'

const { packageManager } = JSON.parse(readFileSync(new URL('package.json', import.meta.url), 'utf8'))

const { status, error } = spawnSync(
  'npx',
  ['--yes', '--prefer-offline', packageManager, ...process.argv.slice(2)],
  {
    stdio: 'inherit',
    env: { ...process.env, TURBO_TELEMETRY_DISABLED: '1', DO_NOT_TRACK: '1' },
    // There, npx is a batch file.
    shell: process.platform === 'win32',
  },
)
if (error) console.error(`Could not start npx, which comes with npm: ${error.message}`)
process.exitCode = status ?? 1

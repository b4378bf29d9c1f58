import { join } from 'node:path'
import { launch } from './launch.ts'
import { ROOT } from './root.ts'

/** Runs Vite on the web app in a process of its own, since in a test's it would take NODE_ENV to be `test`. */
export function runVite(...args: string[]) {
  return launch(process.execPath, ['node_modules/vite/bin/vite.js', ...args], { cwd: join(ROOT, 'apps/web') })
}

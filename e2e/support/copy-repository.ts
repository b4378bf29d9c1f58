import { join } from 'node:path'
import { ROOT } from './root.ts'
import { copyOf, linkTo, makeWorkspace } from './workspace.ts'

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
export function copyRepository() {
  const copies = Object.fromEntries(COPIED.map((path) => [path, copyOf(join(ROOT, path))]))
  return makeWorkspace(
    { ...copies, node_modules: linkTo(join(ROOT, 'node_modules')) },
    { TURBO_TELEMETRY_DISABLED: '1' },
  )
}

import { existsSync, mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { mustRun, type Place } from './run.ts'

/** Installs with npm, into a project that it starts if there is none. */
export function install(place: Place, ...packages: string[]) {
  const manifest = join(place.cwd, 'package.json')
  mkdirSync(place.cwd, { recursive: true })
  if (!existsSync(manifest)) writeFileSync(manifest, '{ "type": "module", "allowScripts": { "node": true } }')
  mustRun(place, 'npm', 'install', '--save-dev', '--prefer-offline', '--no-audit', '--no-fund', ...packages)
}

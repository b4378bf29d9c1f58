import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { isObject } from '../contract/json.ts'
import { parseJson } from './read/parse-json.ts'
import { readText } from './read/read-text.ts'

/** A folder's package.json; empty when it has none. */
export function readManifest(dir: string): Record<string, unknown> {
  const file = join(dir, 'package.json')
  const manifest = existsSync(file) ? parseJson(readText(file), file) : undefined
  return isObject(manifest) ? manifest : {}
}

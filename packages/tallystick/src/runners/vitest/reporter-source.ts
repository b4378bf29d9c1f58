import { createRequire } from 'node:module'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { isObject } from '../../contract/json.ts'
import { readManifest } from '../../files/read-manifest.ts'

/**
 * A module that is the side's own stock JSON reporter under another name. With `--reporter=json`, the
 * `outputFile` and `filterMeta` that its config gives that reporter would win over ours.
 * It also ends the run if this process is killed outright, when no handler of ours can.
 */
export function reporterSource(vitest: string, outputFile: string, scratch: string): string {
  const { exports } = readManifest(vitest)
  const entry = isObject(exports) && './reporters' in exports ? 'vitest/reporters' : 'vitest/node'
  const url = pathToFileURL(createRequire(join(vitest, 'package.json')).resolve(entry))
  return `
import { rmSync } from 'node:fs'
import { JsonReporter } from ${JSON.stringify(url)}

setInterval(() => {
  if (process.ppid === ${process.pid}) return
  rmSync(${JSON.stringify(scratch)}, { recursive: true, force: true })
  process.kill(-process.pid, 'SIGKILL')
}, 500).unref()

export default class extends JsonReporter {
  constructor() {
    super(${JSON.stringify({ outputFile })})
  }
}
`
}

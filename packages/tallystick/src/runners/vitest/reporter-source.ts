import { createRequire } from 'node:module'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { isObject } from '../../contract/json.ts'
import { readManifest } from '../../files/read-manifest.ts'
import type { Launch } from './launches.ts'
import { narrow } from './narrow.ts'
import { addSetupFile } from './record/add-setup-file.ts'

/**
 * A module that is the side's own stock JSON reporter under another name. With `--reporter=json`, the
 * `outputFile` and `filterMeta` that its config gives that reporter would win over ours.
 * It also narrows the run to the side's files.
 */
export function reporterSource({ vitestDir, scope }: Launch, outputFile: string, setupFile?: string): string {
  const { exports } = readManifest(vitestDir)
  const entry = isObject(exports) && './reporters' in exports ? 'vitest/reporters' : 'vitest/node'
  const url = pathToFileURL(createRequire(join(vitestDir, 'package.json')).resolve(entry))
  return `
import { JsonReporter } from ${JSON.stringify(url)}

export default class extends JsonReporter {
  constructor() {
    super(${JSON.stringify({ outputFile })})
  }

  onInit(vitest) {
    super.onInit(vitest)
    ;(${narrow})(vitest, ${JSON.stringify(scope)})
    ${setupFile ? `;(${addSetupFile})(vitest, ${JSON.stringify(setupFile)})` : ''}
  }
}
`
}

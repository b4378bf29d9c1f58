import { dirname, join } from 'node:path'
import { globSync } from 'tinyglobby'
import { own } from '../../contract/json.ts'
import { readManifest } from '../../files/read-manifest.ts'
import { ownRunner } from './detect-runner.ts'
import { importsToolkit } from './imports-toolkit.ts'

/** The folders in `apps/` that are clients when the config names none. `note` hears of any other that has tests. */
export function defaultConsumers(
  root: string,
  providers: readonly string[],
  note: (line: string) => void,
): string[] {
  const folders = globSync('apps/*/package.json', { cwd: root }).sort().map(dirname)
  return folders.filter((folder) => {
    const dir = join(root, folder)
    if (providers.includes(dir)) return false
    const runner = ownRunner(dir)
    if (runner === 'vitest' || (runner === 'jest' && importsToolkit(dir))) return true
    if (runner === 'jest') {
      note(
        `${folder} is left out, since its Jest tests do not import tallystick. To run them, list it under "consumers".`,
      )
    } else if (own(readManifest(dir).scripts, 'test') !== undefined) {
      note(
        `${folder} is left out, since it has neither Vitest nor Jest. To run its tests, list it under "consumers" with a "command".`,
      )
    }
    return false
  })
}

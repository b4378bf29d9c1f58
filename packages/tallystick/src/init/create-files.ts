import { existsSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { ancestors } from '../workspace/ancestors.ts'
import { assertWritable, writeText } from '../workspace/write-text.ts'

/** Creates files that do not exist yet: all of them, or none and no folder either. */
export function createFiles(root: string, files: readonly { path: string; text: string }[]): void {
  for (const { path } of files) assertWritable(join(root, path))
  const created: string[] = []
  try {
    for (const { path, text } of files) {
      const file = join(root, path)
      const outermost = ancestors(file).findLast((ancestor) => !existsSync(ancestor))
      if (outermost) created.push(outermost)
      writeText(file, text)
    }
  } catch (error) {
    for (const path of created.filter((one) => existsSync(one))) rmSync(path, { recursive: true })
    throw error
  }
}

import { join, posix } from 'node:path'
import { readCode } from '../../workspace/layout/read-code.ts'
import type { Suite } from '../../workspace/layout/read-suite.ts'

export interface MswServer {
  /** From the root. */
  file: string
  name: string
  exported: 'named' | 'default' | undefined
}

const SUPPORT = /mock|msw|setup|test|server/i

/** The server that a team's setup file starts for every test. */
export function findMswServer({ side, sources }: Suite): MswServer | undefined {
  const files = sources
    .filter((file) => SUPPORT.test(file) && !/\.(test|spec)\./.test(file))
    .map((file) => ({ file, code: readCode(join(side.dir, file)) }))
  for (const { file, code } of files) {
    const name = /\b(\w+)(?::\s*\w+)?\s*=\s*setupServer\(/.exec(code)?.[1]
    if (!name) continue
    if (!files.some((other) => other.code.includes(`${name}.listen(`))) continue
    const follows = (start: string): boolean => new RegExp(String.raw`(${start})${name}\b`).test(code)
    const exported = follows(String.raw`export const |exports\.|(export|module\.exports =) \{[^}]*\b`)
      ? 'named'
      : follows(String.raw`export default |module\.exports = `)
        ? 'default'
        : undefined
    return { file: posix.join(side.folder, file), name, exported }
  }
  return undefined
}

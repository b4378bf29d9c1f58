import { join, posix } from 'node:path'
import { readCode } from './read-code.ts'
import type { Suite } from './read-suite.ts'

export interface MswServer {
  /** From the root. */
  file: string
  name: string
  isDefault: boolean
}

const SUPPORT = /mock|msw|setup|test|server/i

/** The server that a team's setup file starts for every test, if a test can import it. */
export function findMswServer({ side, sources }: Suite): MswServer | undefined {
  const files = sources
    .filter((file) => SUPPORT.test(file) && !/\.(test|spec)\./.test(file))
    .map((file) => ({ file, code: readCode(join(side.dir, file)) }))
  for (const { file, code } of files) {
    const name = /\b(\w+)(?::\s*\w+)?\s*=\s*setupServer\(/.exec(code)?.[1]
    if (!name) continue
    const has = (pattern: string, text = code): boolean => new RegExp(pattern).test(text)
    const isDefault = has(String.raw`(export default|module\.exports =) ${name}\b`)
    const isNamed = has(String.raw`(export const |exports\.|(export|module\.exports =) \{[^}]*\b)${name}\b`)
    const isStarted = files.some((other) => has(String.raw`\b${name}\.listen\(`, other.code))
    if (isStarted && (isNamed || isDefault)) {
      return { file: posix.join(side.folder, file), name, isDefault: !isNamed }
    }
  }
  return undefined
}

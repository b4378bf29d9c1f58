import type { Path } from '../paths/path.ts'
import { TYPENAME } from './operation.ts'

/** Whether the key at a path, or else its value, is one that GraphQL itself lays down, and no API can change. */
export function isEnvelope(path: Path, part: 'key' | 'value'): boolean {
  const [root, member, , ofError] = path
  if (root === 'req') return member !== 'variables' || path.length < 3
  if (root !== 'res') return false
  if (member !== 'errors') return path.length < 3 || path.at(-1) === TYPENAME
  return ofError === 'extensions' ? path.length < 5 : ofError !== 'message' || part === 'key'
}

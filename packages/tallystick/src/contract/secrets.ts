import { isHeaderRoot, type Path } from './path.ts'

export const REDACTED = '[redacted]'

const SECRET_HEADER = /authorization|cookie|api-?key|token|secret/i

/** Whether a path leads into a header whose value must never be printed. */
export function isSecret([root, name]: Path): boolean {
  return isHeaderRoot(root) && typeof name === 'string' && SECRET_HEADER.test(name)
}

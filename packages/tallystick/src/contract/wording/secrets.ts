import { isHeaderRoot, type Path } from '../paths/path.ts'

export const REDACTED = '[redacted]'

const SECRET_HEADER =
  /auth(?:orization|entication|\b)|cookie|(?:api|access|private|subscription)[-_]?key|token|secret|password|credential|session|signature/i

/** Whether a path leads into a header whose value must never be printed. */
export function isSecret([root, name]: Path): boolean {
  return isHeaderRoot(root) && typeof name === 'string' && SECRET_HEADER.test(name)
}

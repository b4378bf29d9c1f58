import { toArray } from '../json.ts'
import { isHeaderRoot, type Path } from '../paths/path.ts'
import { isCredential, secrecyOf } from './is-credential.ts'
import { replaceEmbedded } from './replace-embedded.ts'

export const REDACTED = '[redacted]'

const BEYOND_DOUBT =
  /auth(?:orization|entication|\b)|cookie|(?:api|access|private|subscription)[-_]?key|token|secret|password|credential|session|signature|jwt/i

/**
 * Whether a path leads into a header that is a credential beyond doubt, so that its example is nobody's real value.
 * Only this may excuse a difference: a guess such as `x-pin` or `x-app-key` may as well be written into the client.
 */
export function isSurelySecret([root, name]: Path): boolean {
  return isHeaderRoot(root) && typeof name === 'string' && BEYOND_DOUBT.test(name)
}

/** Whether a path leads into a header that may be a credential, by its name or by one of `values`, and so is never printed. */
export function isSecret(path: Path, ...values: unknown[]): boolean {
  const [root, name] = path
  if (!isHeaderRoot(root) || typeof name !== 'string') return false
  const secrecy = secrecyOf(name)
  if (isSurelySecret(path) || secrecy === 'all' || secrecy === 'text') return true
  return values.flatMap(toArray).some((value) => isCredential(secrecy, name, value) || looksSecret(value))
}

function looksSecret(value: unknown): boolean {
  return typeof value === 'string' && replaceEmbedded(value, (_, name) => (name ? undefined : '')) !== value
}

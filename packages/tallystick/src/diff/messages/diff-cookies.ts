import type { MessageContract } from '../../contract/compile/compile-message.ts'
import { parseCookies } from '../../contract/http/cookies.ts'
import { toArray } from '../../contract/json.ts'
import type { Path } from '../../contract/paths/path.ts'
import type { Difference, Role } from '../difference.ts'

/** The attributes that decide which requests a browser sends a cookie with. */
const SCOPE = ['path', 'domain', 'samesite']

/** Cookies match by name, so each is a key of its own. */
export function diffCookies(
  before: MessageContract,
  after: MessageContract,
  path: Path,
  role: Role,
): Difference[] {
  const header = path[1] as string
  const [old, now] = [before, after].map(({ headers }) => {
    const stated = headers.keys?.get(header)
    return stated && toArray(stated.example).flatMap((line) => parseCookies(header, String(line)))
  })
  if (!old || !now) return []
  const lost = old.flatMap(({ name, attributes }): Difference[] => {
    const namesakes = now.filter((cookie) => cookie.name === name)
    if (namesakes.length === 0) return [{ kind: 'removed', path: [...path, name], breaking: true }]
    const at = [...path, name]
    const moved = SCOPE.filter((key) => attributes.has(key))
      .filter((key) => !namesakes.some((cookie) => cookie.attributes.get(key) === attributes.get(key)))
      .map((rule): Difference => ({ kind: 'rule', rule, path: at, breaking: true }))
    // A page may have read it, as it does a CSRF token.
    const isHidden =
      !attributes.has('httponly') && namesakes.every((cookie) => cookie.attributes.has('httponly'))
    return isHidden
      ? [...moved, { kind: 'rule', rule: 'HttpOnly', path: at, breaking: true, to: true }]
      : moved
  })
  const gained = now
    .filter(({ name }) => !old.some((cookie) => cookie.name === name))
    .map(({ name }): Difference => ({ kind: 'added', path: [...path, name], breaking: role === 'request' }))
  return [...lost, ...gained]
}

import type { MessageContract } from '../../contract/compile/compile-message.ts'
import type { Expectation } from '../../contract/compile/expectation.ts'
import { defaultType } from '../../contract/http/body.ts'
import { isMediaType } from '../../contract/http/media-type.ts'
import { formatPath, type Path } from '../../contract/paths/path.ts'
import { breaks, type Difference, type Role } from '../difference.ts'
import { diffRules } from '../values/diff-rules.ts'
import { diffValue } from '../values/diff-value.ts'
import { pinInside } from '../values/pins.ts'
import { diffCookies } from './diff-cookies.ts'

/** Compares the headers and bodies of two requests, or of two responses. */
export function diffMessage(before: MessageContract, after: MessageContract, role: Role): Difference[] {
  const [headers, body, cookie] =
    role === 'request' ? ['headers', 'req', 'cookie'] : ['resHeaders', 'res', 'set-cookie']
  // Only in its body are an error's values a contract.
  const headerRole = role === 'error' ? 'response' : role
  return [
    ...diffMediaType(before, after, [headers, 'content-type'], headerRole),
    ...diffValue(withoutMediaType(before.headers), withoutMediaType(after.headers), [headers], headerRole),
    ...diffCookies(before, after, [headers, cookie], role),
    ...diffValue(withPinnedNames(before), withPinnedNames(after), [body], role),
    ...onlyIn(before.absent, after.absent).map((path) => absence(path, false, role)),
    ...onlyIn(after.absent, before.absent).map((path) => absence(path, true, role)),
  ]
}

/** A client listens for an event's name, so that is no mere example. */
function withPinnedNames({ body, stream }: MessageContract): Expectation | undefined {
  if (body === undefined || stream !== 'sse') return body
  const pin = (event: Expectation): Expectation => pinInside(event, (key) => key !== 'event')
  return { ...body, items: body.items?.map(pin), anyItem: body.anyItem && pin(body.anyItem) }
}

function withoutMediaType(headers: Expectation): Expectation {
  return { ...headers, keys: new Map([...(headers.keys ?? [])].filter(([name]) => name !== 'content-type')) }
}

/** A body implies a type, so spelling that one out changes nothing. */
function diffMediaType(
  before: MessageContract,
  after: MessageContract,
  path: Path,
  role: Role,
): Difference[] {
  const [old, now] = [before, after].map(({ headers }) => headers.keys?.get('content-type'))
  if (!old && !now) return []
  const from = old ? String(old.example) : before.body && defaultType(before.body.example)
  const to = now ? String(now.example) : after.body && defaultType(after.body.example)
  if (from === undefined || to === undefined) return diffValue(old, now, path, role)
  const rules = old && now ? diffRules(old, now, path, role) : []
  const shift = { loosened: !isMediaType(to, from), tightened: !isMediaType(from, to) }
  if (!shift.loosened && !shift.tightened) return rules
  return [{ kind: 'changed', path, breaking: breaks(role, shift), from, to }, ...rules]
}

function absence(path: Path, isNew: boolean, role: Role): Difference {
  const breaking = breaks(role, { loosened: !isNew, tightened: isNew })
  return { kind: 'rule', rule: 'absent', path, breaking, ...(isNew ? { to: true } : { from: true }) }
}

function onlyIn(these: readonly Path[], those: readonly Path[]): Path[] {
  const others = new Set(those.map(formatPath))
  return these.filter((path) => !others.has(formatPath(path)))
}

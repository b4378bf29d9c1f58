import {
  compileResponse,
  type MessageContract,
  type ResponseContract,
} from '../contract/compile/compile-message.ts'
import type { Expectation } from '../contract/compile/expectation.ts'
import type { Reply } from '../contract/fixture.ts'
import { hasErrors } from '../contract/graphql/envelope.ts'
import { type Operation, TYPENAME } from '../contract/graphql/operation.ts'
import { selectedFields } from '../contract/graphql/selection.ts'
import { defaultType } from '../contract/http/body.ts'
import { parseCookies } from '../contract/http/cookies.ts'
import { isMediaType } from '../contract/http/media-type.ts'
import { jsonEqual, own, toArray } from '../contract/json.ts'
import { formatPath, type Path } from '../contract/paths.ts'
import { diffRules, mapInside, pin } from './diff-rules.ts'
import { diffValue } from './diff-value.ts'
import { breaks, type Difference, type Role } from './difference.ts'

/** Compares two versions of a fixture's response, or of one of its errors. */
export function diffReply(before: Reply, after: Reply, role: Role, graphql?: Operation): Difference[] {
  const [old, now] = [compileReply(before, graphql), compileReply(after, graphql)]
  const [from, to] = [old.status?.example, now.status?.example]
  const status: Difference[] =
    from !== undefined && to !== undefined && from !== to
      ? [{ kind: 'changed', path: ['status'], breaking: true, from, to }]
      : diffValue(old.status, now.status, ['status'], 'error')
  const [failed, fails] = [old, now].map(({ body }) => hasErrors(body?.example))
  const failure: Difference[] =
    graphql && fails && !failed ? [{ kind: 'failed', path: ['res'], breaking: true }] : []
  return [...status, ...failure, ...diffOrder(old, now), ...diffMessage(old, now, role)]
}

/** The order in which a stream's event names first come is a contract, however many examples each has. */
function diffOrder(before: ResponseContract, after: ResponseContract): Difference[] {
  const [old = [], now = []] = [before, after].map(({ stream, body }) =>
    stream === 'sse' && !body?.rule.unordered && !body?.rule.contains
      ? [...new Set(body?.items?.map(({ example }) => own(example, 'event')))]
      : [],
  )
  const [from, to] = [old.filter((name) => now.includes(name)), now.filter((name) => old.includes(name))]
  return jsonEqual(from, to) ? [] : [{ kind: 'changed', path: ['res'], breaking: true, from, to }]
}

/** A client branches on an event's name and on a `__typename`, so those values must not change. */
function compileReply(reply: Reply, graphql: Operation | undefined): ResponseContract {
  const contract = compileResponse(graphql ? { ...reply, protocol: 'graphql' } : reply)
  const { body, stream } = contract
  if (!body || (!graphql && stream !== 'sse')) return contract
  const aliases = graphql ? selectedFields(graphql) : []
  const isName = (keys: string[]): boolean =>
    stream === 'sse'
      ? keys.join() === 'event'
      : keys.at(-1) === TYPENAME || aliases.includes(`${keys.slice(1).join('.')} ${TYPENAME}`)
  const pinNames = (parent: Expectation, keys: string[]): Expectation =>
    mapInside(parent, (child, key) => {
      const path = key === undefined ? keys : [...keys, key]
      return isName(path) ? pin(child) : pinNames(child, path)
    })
  const pinned = pinNames(body, [])
  // `errors: []` and `errors: null` say nothing.
  if (graphql && !hasErrors(body.example)) pinned.keys?.delete('errors')
  return { ...contract, body: pinned }
}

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
    ...diffValue(before.body, after.body, [body], role),
    ...diffAbsent(before, after, role),
  ]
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

/** The paths that only one version forbids. */
function diffAbsent(before: MessageContract, after: MessageContract, role: Role): Difference[] {
  return [...before.absent, ...after.absent].flatMap((path): Difference | [] => {
    const [from, to] = [before, after].map(({ absent }) => absent.map(formatPath).includes(formatPath(path)))
    const breaking = breaks(role, { loosened: !to, tightened: !from })
    return from === to ? [] : { kind: 'rule', rule: 'absent', path, breaking, from, to }
  })
}

/** The attributes that decide which requests a browser sends a cookie with. */
const SCOPE = ['path', 'domain', 'samesite']

/** Cookies match by name, so each is a key of its own. */
function diffCookies(before: MessageContract, after: MessageContract, path: Path, role: Role): Difference[] {
  const header = path[1] as string
  const [old, now] = [before, after].map(({ headers }) => {
    const stated = headers.keys?.get(header)
    return stated && toArray(stated.example).flatMap((line) => parseCookies(header, String(line)))
  })
  if (!old || !now) return []
  const lost = old.flatMap(({ name, attributes }): Difference[] => {
    const at = [...path, name]
    const sameName = now.filter((cookie) => cookie.name === name)
    if (sameName.length === 0) return [{ kind: 'removed', path: at, breaking: true }]
    const moved = SCOPE.filter((key) => attributes.has(key))
      .filter((key) => !sameName.some((cookie) => cookie.attributes.get(key) === attributes.get(key)))
      .map((rule): Difference => ({ kind: 'rule', rule, path: at, breaking: true }))
    // A page may have read it, as it does a CSRF token.
    if (!attributes.has('httponly') && sameName.every((cookie) => cookie.attributes.has('httponly')))
      moved.push({ kind: 'rule', rule: 'HttpOnly', path: at, breaking: true, to: true })
    return moved
  })
  const gained = now
    .filter(({ name }) => !old.some((cookie) => cookie.name === name))
    .map(({ name }): Difference => ({ kind: 'added', path: [...path, name], breaking: role === 'request' }))
  return [...lost, ...gained]
}

import { looksLikeKey } from '../../../contract/credentials/is-credential.ts'
import { decodeFields } from '../../../contract/http/fields.ts'
import type { Message } from '../../../contract/http/message.ts'
import { isObject, own, toArray } from '../../../contract/json.ts'
import type { Body } from '../read/read-body.ts'
import { Loose } from './loose.ts'
import { markHeaders } from './mark-headers.ts'
import { type Marking, markValues } from './mark-values.ts'
import { PLACEHOLDER, type Secrets } from './secrets.ts'
import { type Declared, type MarkedRoute, toRoute } from './to-route.ts'
import { trueNamesIn } from './true-names.ts'

/** A request and its reply with their bodies read, from a HAR file or from a side's tests. */
export interface Recording {
  method: string
  url: URL
  /** Set once a GraphQL request has been parted into its operations. */
  operation?: string | undefined
  /** For each segment of the path, the parameter that the API's own pattern has there. */
  declared?: readonly (Declared | undefined)[]
  status: number
  request: Pick<Message, 'headers'>
  response: Pick<Message, 'headers'>
  sent: Body
  received: Body
}

/** A recording that holds no credential, with `Loose` around what matches by type. */
export interface Call extends MarkedRoute {
  origin: string
  operation?: string | undefined
  query: unknown
  headers: Record<string, unknown>
  req: unknown
  status: number
  resHeaders: Record<string, unknown>
  res: unknown
  warnings: Set<string>
}

export function markCall(recording: Recording, secrets: Secrets): Call {
  const { url, status, sent, received } = recording
  const warnings = new Set<string>()
  const trueNames = trueNamesIn([sent.value, decodeFields(url.search.slice(1))], secrets)
  const request: Marking = { secrets, trueNames, isReply: false, warn: (reason) => void warnings.add(reason) }
  const reply: Marking = { ...request, isReply: true }
  if (sent.fault) warnings.add(`its request body ${sent.fault}`)
  if (received.fault) warnings.add(`its reply's body ${received.fault}`)
  if (status === 304)
    warnings.add("its reply was 304, which confirms the browser's cache; it is written as 200")

  const headers = { ...contentType(sent), ...markHeaders(recording.request, request) }
  if (url.username || url.password) {
    secrets.learn(url.password || url.username)
    headers.authorization ??= new Loose(`Basic ${PLACEHOLDER}`)
  }
  const req = markValues(sent.value, request)
  if (sent.type === 'multipart/form-data') loosenLostFiles(req as object, request)
  learnIssued(recording, secrets)
  const res = markValues(received.value, reply)
  if ([req, res].some((body) => body instanceof Loose && String(body.example).includes(PLACEHOLDER)))
    warnings.add('a body that is plain text holds a credential, so any text matches')
  return {
    ...toRoute(recording, secrets, recording.declared),
    origin: url.origin,
    // A document with a credential taken out of it can match only by type, as plain JSON.
    operation: typeof own(req, 'query') === 'string' ? recording.operation : undefined,
    query: markQuery(url, request),
    headers,
    req,
    status: status === 304 ? 200 : status,
    resHeaders: { ...contentType(received), ...markHeaders(recording.response, reply) },
    // No caller relies on every byte of a page.
    res: received.type === 'text/html' && typeof res === 'string' ? new Loose(res) : res,
    warnings,
  }
}

/** What `/oauth/token` or `/api-keys` hands out is a credential, even with no name of its own. */
function learnIssued({ url, received: { value } }: Recording, secrets: Secrets): void {
  const action = url.pathname.split('/').findLast((segment) => segment !== '') ?? ''
  if (secrets.secrecyOf(action) !== 'all' && !/^(log|sign)[-_]?in$|^auth(enticate)?$/i.test(action)) return
  for (const each of [value, ...['value', 'data', 'result'].map((key) => own(value, key))]) {
    if (typeof each === 'string' && looksLikeKey(each.trim())) secrets.learn(each.trim())
  }
}

function markQuery({ search }: URL, marking: Marking): unknown {
  const query = markValues(decodeFields(search.slice(1)), marking) as Record<string, unknown>
  for (const key of ['_', 't', 'ts', 'timestamp', 'cb']) {
    const value = query[key]
    // The clock, sent to defeat a cache, is never the same twice.
    if (typeof value === 'string' && /^\d{10,13}$/.test(value)) query[key] = new Loose(value)
  }
  return query
}

function contentType({ type, value }: Body): Record<string, unknown> {
  const implied = typeof value === 'string' ? 'text/plain' : 'application/json'
  return type === undefined || type === implied ? {} : { 'content-type': type }
}

/** Browsers record an upload's name and type, and leave out its bytes. */
function loosenLostFiles(form: object, { warn }: Marking): void {
  for (const part of Object.values(form).flatMap(toArray)) {
    if (!isObject(part) || part.text !== '' || part.filename === '') continue
    part.text = new Loose('')
    warn("an uploaded file's content was not recorded, so any content matches")
  }
}

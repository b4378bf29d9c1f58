import { TallystickError } from '../contract/errors.ts'
import type { Fields } from '../contract/fixture.ts'
import { encodeFields, groupFields } from '../contract/http/forms.ts'
import { bodyKind, parseMediaType } from '../contract/http/media-type.ts'
import {
  headerText,
  type RequestMessage,
  type ResponseMessage,
  toHeaderLines,
} from '../contract/http/message.ts'
import { isArray, isObject } from '../contract/json.ts'

/** The parts of a supertest response that tell what was sent and what came back. */
interface SupertestResponse {
  status: number
  headers: Record<string, string | string[]>
  text?: string
  body: unknown
  redirects: string[]
  /** Under HTTP/2 it has only `_headers`. */
  req: { method: string; path: string; getHeaders?(): object; _headers: object }
  request: SupertestRequest
  res?: { socket?: { bytesWritten?: number } }
}

export interface SupertestExchange {
  request: RequestMessage
  response: ResponseMessage
  /** Supertest streams a multipart body, and keeps no copy of it. */
  isBodyLost: boolean
  /** Nor does it keep a response that is multipart, unbuffered, or read by the test's own parser. */
  isReplyLost: boolean
}

export function readSupertest(received: unknown): SupertestExchange {
  const { status, headers, text, body, redirects, req, request, res } = (received ??
    {}) as Partial<SupertestResponse>
  if (status === undefined || headers === undefined || req?.path === undefined || request === undefined) {
    throw new TallystickError(
      '`toMatchFixture` takes an awaited supertest response itself, not its `body`. For a `fetch` Response, use `matchResponse`.',
    )
  }
  if (redirects?.length) {
    throw new TallystickError(
      'This call followed a redirect, and a fixture describes one exchange. Leave out `.redirects()`, and check each on its own.',
    )
  }
  // A server dates its responses, and MSW does not. Nor does it write the request to a socket.
  if (headers.date === undefined && !res?.socket?.bytesWritten) {
    throw new TallystickError(
      'A mock answered this call, and not the API: MSW intercepts supertest. Use `api.verify`, which no handler sees, or run this test with no mock.',
    )
  }
  const sentHeaders = toHeaderLines(req.getHeaders?.() ?? req._headers)
  const [, path = '', search = ''] = /^([^?]*)(.*)$/s.exec(req.path) ?? []
  const prefix = typeof request.app === 'string' ? new URL(request.app).pathname.replace(/\/+$/, '') : ''
  return {
    request: {
      method: req.method,
      path: path.slice(prefix.length),
      search,
      headers: sentHeaders,
      body: sentBody(request, headerText(sentHeaders, 'content-type')),
    },
    response: {
      status,
      headers: toHeaderLines(headers),
      body: ArrayBuffer.isView(body) ? (body as Uint8Array) : (text ?? ''),
    },
    isBodyLost: Boolean(request._formData),
    isReplyLost: text === undefined && !ArrayBuffer.isView(body) && req.method !== 'HEAD',
  }
}

interface SupertestRequest {
  app?: unknown
  _data?: unknown
  _formData?: unknown
  _serializer?: (data: unknown) => string | Uint8Array
}

/** Supertest keeps what it was given and not what it sent, so this serializes it again, by the same rules. */
function sentBody({ _data: data, _serializer }: SupertestRequest, type = ''): string | Uint8Array {
  if (data === undefined || typeof data === 'string') return data ?? ''
  if (_serializer) return _serializer(data)
  const media = parseMediaType(type)
  // Even a Buffer, which then arrives as `{ "type": "Buffer", … }`.
  if (bodyKind(media) === 'json' || media.essence === 'application/csp-report') return JSON.stringify(data)
  if (bodyKind(media) !== 'form') return data as Uint8Array
  const fields = Object.entries(JSON.parse(JSON.stringify(data)) ?? {}).flatMap(flatten)
  return encodeFields(groupFields(fields) as Fields)
}

/** As `qs` does: an array is a repeated key, and an object's keys go in brackets. */
function flatten([key, value]: [string, unknown]): [string, unknown][] {
  if (isArray(value)) return value.flatMap((item) => flatten([key, item]))
  if (!isObject(value)) return [[key, value ?? '']]
  return Object.entries(value).flatMap(([name, child]) => flatten([`${key}[${name}]`, child]))
}

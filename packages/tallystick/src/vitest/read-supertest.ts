import { TallystickError } from '../contract/errors.ts'
import type { Fields } from '../contract/fixture.ts'
import { encodeMessage } from '../contract/http/body.ts'
import { type RequestMessage, type ResponseMessage, toHeaderLines } from '../contract/http/message.ts'

/** The parts of a supertest response that tell what was sent and what came back. */
interface SupertestResponse {
  status: number
  headers: Record<string, string | string[]>
  text?: string
  body: unknown
  req: { method: string; path: string; getHeaders(): Record<string, unknown> }
  request: { app?: unknown; _data?: unknown; _formData?: unknown }
}

export interface SupertestExchange {
  request: RequestMessage
  response: ResponseMessage
  /** Supertest streams a multipart body, and keeps no copy of it. */
  isBodyLost: boolean
}

export function readSupertest(received: unknown): SupertestExchange {
  const { status, headers, text, body, req, request } = (received ?? {}) as Partial<SupertestResponse>
  if (status === undefined || headers === undefined || req?.path === undefined || request === undefined) {
    throw new TallystickError(
      '`toMatchFixture` takes an awaited supertest response itself, not its `body`. For a `fetch` Response, use `matchResponse`.',
    )
  }
  const sentHeaders = toHeaderLines(Object.entries(req.getHeaders()))
  const [, path = '', search = ''] = /^([^?]*)(.*)$/s.exec(req.path) ?? []
  const prefix = typeof request.app === 'string' ? new URL(request.app).pathname.replace(/\/+$/, '') : ''
  return {
    request: {
      method: req.method,
      path: path.slice(prefix.length),
      search,
      headers: sentHeaders,
      body: sentBody(request._data, { 'content-type': sentHeaders.get('content-type') ?? [] }),
    },
    response: {
      status,
      headers: toHeaderLines(Object.entries(headers)),
      body: ArrayBuffer.isView(body) ? (body as Uint8Array) : (text ?? ''),
    },
    isBodyLost: Boolean(request._formData),
  }
}

function sentBody(data: unknown, headers: Fields): string | Uint8Array {
  if (typeof data === 'string' || ArrayBuffer.isView(data)) return data as string | Uint8Array
  // By way of JSON, which drops what supertest drops: keys that are undefined.
  return data === undefined ? '' : encodeMessage(headers, JSON.parse(JSON.stringify(data))).body
}

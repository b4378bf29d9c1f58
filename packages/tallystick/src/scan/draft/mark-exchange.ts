import { TallystickError } from '../../contract/errors.ts'
import { readBody } from '../../contract/http/body.ts'
import { requestCanHaveBody } from '../../contract/http/can-have-body.ts'
import { parseMediaType } from '../../contract/http/media-type.ts'
import { headerText, type Message } from '../../contract/http/message.ts'
import { splitPath } from '../../contract/routes/route.ts'
import { readData } from '../../contract/streams/read-data.ts'
import { type Call, markCall } from '../../formats/har/mark/mark-call.ts'
import type { Secrets } from '../../formats/har/mark/secrets.ts'
import type { Declared } from '../../formats/har/mark/to-route.ts'
import type { Body } from '../../formats/har/read/read-body.ts'
import type { Exchange } from '../../traffic/exchange.ts'

/** `:id`, `:id(\d+)`, `:id?`, `*rest` or `{id}`, and then any literal text. */
const PARAMETER = /^(?:[:*]([A-Za-z_]\w*)(?:\(.*\)|\{.*\})?\??|\{([A-Za-z_]\w*)\})(.*)$/

/** Teaches `secrets` an exchange's credentials, and returns it without those known so far. Nothing, if it is too deep to search. */
export function markExchange(
  { request, response, pattern, operation }: Exchange,
  secrets: Secrets,
): Call | undefined {
  const { method, path, search } = request
  const url = Object.assign(new URL('http://localhost'), { pathname: path, search })
  const declared = pattern === undefined ? [] : declaredIn(pattern, splitPath(url.pathname))
  const bodies = { sent: bodyOf(request, readBody(request)), received: bodyOf(response, readData(response)) }
  try {
    const call = markCall(
      { method, url, operation, declared, status: response.status, request, response, ...bodies },
      secrets,
    )
    return requestCanHaveBody(method) ? call : { ...call, req: undefined }
  } catch (error) {
    if (error instanceof TallystickError) return undefined
    throw error
  }
}

function bodyOf(message: Message, value: unknown): Body {
  const type = headerText(message.headers, 'content-type')
  return value === undefined || type === undefined ? { value } : { value, type: parseMediaType(type).essence }
}

/** The parameter that a router's pattern has at each segment of a path that it took. */
function declaredIn(pattern: string, segments: readonly string[]): (Declared | undefined)[] {
  // Express 5 writes an optional parameter as `/users{/:id}`.
  const written = pattern
    .replace(/\{(\/[^{}]*)\}/g, '$1')
    .split('/')
    .slice(1)
  // A wildcard may stand for a base path, and then the two line up at their ends.
  const offset = pattern.startsWith('*') ? written.length - segments.length : 0
  return segments.map((segment, i) => {
    const [, plain, braced, rest = ''] = PARAMETER.exec(written[i + offset] ?? '') ?? []
    const name = plain ?? braced
    if (name === undefined || segment === '') return undefined
    return { name, suffix: segment.length > rest.length && segment.endsWith(rest) ? rest : '' }
  })
}

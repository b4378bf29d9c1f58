import { edit } from './edit.ts'
import type { Mutant } from './run-drift.ts'

type Send = (request: Request) => Response | Promise<Response>

/** The source of a sample's `wire.js` that makes this change to the message alone. A sample has one route. */
export function changingWire({ kind, path }: Mutant, fixture: object) {
  const [, error, local = path] = /^errors\.(\w+)\.(.*)/.exec(path) ?? []
  const { errors = {}, status = 200 } = fixture as {
    errors?: Record<string, { status: number }>
    status?: number
  }
  const change = { kind, path: local, status: error ? errors[error]?.status : status }
  return `export const wire = (send) => (${changing})(send, ${JSON.stringify(change)}, ${edit})`
}

/** `status` tells the fixture's replies apart. */
function changing(
  send: Send,
  change: { kind: string; path: string; status: number },
  apply: typeof edit,
): Send {
  const isOfRequest = /^(route|headers|req)\b/.test(change.path)
  const read = async (message: Request | Response) =>
    JSON.parse((await message.text()) || 'null') ?? undefined
  const headersOf = ({ headers }: Request | Response) =>
    Object.fromEntries([...headers].filter(([name]) => name !== 'content-length'))

  return async (request) => {
    if (isOfRequest) {
      const { origin, pathname } = new URL(request.url)
      const sent = { route: pathname, headers: headersOf(request), req: await read(request) }
      apply(sent, change)
      const { method } = request
      return send(
        new Request(origin + sent.route, { method, headers: sent.headers, body: JSON.stringify(sent.req) }),
      )
    }
    const response = await send(request)
    if (response.status !== change.status) return response
    const reply = { status: response.status, resHeaders: headersOf(response), res: await read(response) }
    apply(reply, change)
    return new Response(JSON.stringify(reply.res), { status: reply.status, headers: reply.resHeaders })
  }
}

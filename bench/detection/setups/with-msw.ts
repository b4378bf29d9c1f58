import type { RequestHandler } from 'msw'
import { setupServer } from 'msw/node'
import { listen } from '../system/listen.ts'

function crash(): never {
  throw new Error('A request got past MSW.')
}

export function withMsw(handlers: RequestHandler[], test: (url: string) => Promise<void>): Promise<void> {
  return listen(crash, (url) => {
    const server = setupServer(...handlers)
    server.listen({ onUnhandledFrame: 'error' })
    return test(url).finally(() => server.close())
  })
}

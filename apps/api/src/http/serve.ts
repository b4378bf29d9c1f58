import { once } from 'node:events'
import { createServer, type RequestListener, type Server } from 'node:http'
import type { AddressInfo } from 'node:net'
import { ConfigError } from '../config/config-error.ts'
import { ownOrigins } from './own-origins.ts'

const GRACE_MS = 3000

type Serving = { server: Server; origin: string; close: () => Promise<void> }

/**
 * Takes a port (0 for any), and only then builds the app: the app learns its real origin and its aliases, and a
 * start that loses the port has not touched the database. Requests that come meanwhile wait.
 *
 * @example
 * const { origin, close } = await serve(0, async () => createApp({ db, auth, logger }))
 */
export async function serve(
  port: number,
  build: (origin: string, aliases: string[]) => Promise<RequestListener>,
  host = '127.0.0.1',
): Promise<Serving> {
  const server = createServer().listen(port, host)
  await once(server, 'listening').catch(({ code }: NodeJS.ErrnoException) => {
    throw new ConfigError(
      code === 'EADDRINUSE' || code === 'EACCES'
        ? `Cannot listen on port ${port} (${code}). Set PORT to a free one.`
        : `Cannot listen on ${host} (${code}). Set HOST to an address of this machine.`,
    )
  })
  const [origin, ...aliases] = ownOrigins(host, (server.address() as AddressInfo).port)

  // Requests in flight may finish, but a client that never does cannot keep the server up.
  async function close(): Promise<void> {
    const deadline = setTimeout(() => server.closeAllConnections(), GRACE_MS)
    await server[Symbol.asyncDispose]().finally(() => clearTimeout(deadline))
  }

  const app = build(origin, aliases)
  server.on('request', (request, response) =>
    app.then(
      (answer) => answer(request, response),
      () => response.destroy(),
    ),
  )

  try {
    await app
  } catch (error) {
    await close()
    throw error
  }
  return { server, origin, close }
}

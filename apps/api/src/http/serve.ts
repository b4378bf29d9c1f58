import { once } from 'node:events'
import { createServer, type RequestListener, type Server } from 'node:http'
import type { AddressInfo } from 'node:net'
import { ConfigError } from '../config/config-error.ts'

const HOST = '127.0.0.1'

type Serving = { server: Server; origin: string; close: () => Promise<void> }

/**
 * Takes a port on loopback (0 for any), and only then builds the app: the app learns its real origin, and a
 * start that loses the port has not touched the database. Requests that come meanwhile wait.
 *
 * @example
 * const { origin, close } = await serve(0, async () => createApp({ db, auth, logger }))
 */
export async function serve(
  port: number,
  build: (origin: string) => Promise<RequestListener>,
): Promise<Serving> {
  const server = createServer().listen(port, HOST)
  await once(server, 'listening').catch((cause: NodeJS.ErrnoException) => {
    throw new ConfigError(`Cannot listen on port ${port} (${cause.code}). Set PORT to a free one.`)
  })
  const origin = `http://${HOST}:${(server.address() as AddressInfo).port}`
  const close = (): Promise<void> => server[Symbol.asyncDispose]()

  const app = build(origin)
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

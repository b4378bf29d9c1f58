import { once } from 'node:events'
import { createServer, type RequestListener, type Server } from 'node:http'
import type { AddressInfo } from 'node:net'
import express, { type Express } from 'express'
import { onTestFinished } from 'vitest'

/** Listens on loopback until the test ends. */
export async function serve(listener: RequestListener): Promise<{ server: Server; url: string }> {
  const server = createServer(listener).listen(0, '127.0.0.1')
  await once(server, 'listening')
  onTestFinished(() => {
    server.close().closeAllConnections()
  })
  return { server, url: `http://127.0.0.1:${(server.address() as AddressInfo).port}` }
}

/** An app that answers any request with what it received. Routes added by `routes` come first. */
export function echo(routes: (app: Express) => unknown = () => {}): Express {
  const app = express().use(express.json({ strict: false }), express.urlencoded(), express.text())
  routes(app)
  return app.use(({ method, url, headers, body }, res) => res.json({ method, url, headers, body }))
}

/** An app that answers any request with one body. */
export function answering(body: unknown, status = 200): Express {
  return express().use((_, res) => res.status(status).json(body))
}

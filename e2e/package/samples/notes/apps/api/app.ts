import type { RequestListener } from 'node:http'
import { json } from 'node:stream/consumers'

export const app: RequestListener = async (request, response) => {
  const send = (status: number, body: object) =>
    response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body))
  if (request.url !== '/notes') return send(404, {})
  const { title } = (await json(request)) as { title: string }
  return title ? send(201, { title, pinned: false }) : send(400, { code: 'UNTITLED' })
}

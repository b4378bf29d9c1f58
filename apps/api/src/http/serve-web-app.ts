import express, { type RequestHandler } from 'express'

const API_PATH = /^\/api(\/|$)/i
const FILE_PATH = /\.\w+$/

/**
 * Serves a built single-page app: its files, and `index.html` for any other page, so that its URLs survive a
 * reload. An unknown API path or a missing file is passed on, to be a 404.
 *
 * @example
 * app.use(routes).use(serveWebApp('apps/web/dist'))
 */
export function serveWebApp(root: string): RequestHandler {
  const serveFile = express.static(root, { redirect: false })

  return (request, response, next) => {
    const { method, path } = request
    if (API_PATH.test(path) || (method !== 'GET' && method !== 'HEAD')) return next()
    if (FILE_PATH.test(path)) return serveFile(request, response, next)
    response.sendFile('index.html', { root })
  }
}

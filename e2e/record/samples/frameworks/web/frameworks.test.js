import { HttpResponse, http } from 'msw'
import { setupServer } from 'msw/node'

const PATHS = ['/v4/:a/notes/:b', '/nest/notes/:a', '/koa/notes', '/hono/notes']

test('declares a stale mock for each, and reaches none', () => {
  setupServer(...PATHS.map((path) => http.get(`http://localhost${path}`, () => HttpResponse.json({ id: 1 }))))
})

import { Hono } from 'hono'

export const app = new Hono()
  .basePath('/api/hono')
  .use('/:team/notes/:other', (_, next) => next())
  .route(
    '/:team',
    new Hono().post('/notes/:slug', async (c) => c.json({ id: 'real', ...(await c.req.json()) })),
  )

export const POST = (request) => app.fetch(request)

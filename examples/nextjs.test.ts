import { provider } from 'tallystick/supertest'
import { expect, test } from 'vitest'

// In an app, this is imported from app/api/notes/[id]/route.ts.
async function GET(_request: Request, { params }: { params: Promise<{ id: string }> }) {
  const { id } = await params
  return Response.json({ id, title: 'Buy milk' })
}

const getNoteFixture = {
  route: 'GET /api/notes/:id',
  params: { id: 'note_1' },
  res: { id: 'note_1', title: 'Buy milk' },
}

const api = provider({
  fetch(request) {
    const id = /^\/api\/notes\/([^/]+)$/.exec(new URL(request.url).pathname)?.[1]
    if (request.method !== 'GET' || id === undefined) return new Response(null, { status: 404 })
    return GET(request, { params: Promise.resolve({ id: decodeURIComponent(id) }) })
  },
})

test('gets a note', () => api.verify(getNoteFixture))

test('fails when the route drifts', async () => {
  await expect(api.verify({ ...getNoteFixture, route: 'GET /api/note/:id' })).rejects.toThrow('404')
})

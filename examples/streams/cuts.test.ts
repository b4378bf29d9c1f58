import * as fc from 'fast-check'
import { provider } from 'tallystick/supertest'
import { expect, test } from 'vitest'
import { app } from './api/app.ts'
import { readAnswer } from './client/client.ts'
import { chatFixture } from './fixtures/streams.fixture.ts'

/** The same reply, in chunks of these sizes in turn. */
async function cut(response: Response, sizes: number[]) {
  const bytes = new Uint8Array(await response.arrayBuffer())
  let [start, turn] = [0, 0]
  async function pull(stream: ReadableStreamDefaultController) {
    await new Promise(setImmediate)
    const end = start + (sizes[turn++ % sizes.length] ?? 1)
    if (start < bytes.length) stream.enqueue(bytes.subarray(start, end))
    else stream.close()
    start = end
  }
  return new Response(new ReadableStream({ pull }), response)
}

test('an answer may be cut at any byte, even inside a character', async () => {
  const property = fc.asyncProperty(
    fc.array(fc.integer({ min: 1, max: 9 }), { minLength: 1 }),
    async (sizes) => {
      const api = provider({ fetch: async (request: Request) => cut(await app.fetch(request), sizes) })
      const { body } = await api.verify(chatFixture)
      expect(body).toEqual([
        ...['Grüß ', 'dich ', '👋'].map((delta) => ({ data: { delta } })),
        { data: '[DONE]' },
      ])

      const reply = await app.request('/chat', { method: 'POST', body: JSON.stringify(chatFixture.req) })
      expect(await readAnswer(await cut(reply, sizes))).toBe('Grüß dich 👋')
    },
  )
  await fc.assert(property, { seed: 1, numRuns: 25, examples: [[[1]]] })
})

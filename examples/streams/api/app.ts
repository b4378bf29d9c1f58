import { Hono } from 'hono'
import { streamSSE } from 'hono/streaming'

export const app = new Hono()
  .get('/prices', (c) =>
    streamSSE(c, async (stream) => {
      for (let cents = 900; !stream.aborted; cents++) {
        await stream.writeSSE({ event: 'ping', data: '' })
        await stream.writeSSE({ event: 'price', data: JSON.stringify({ symbol: 'INIT', cents }) })
        await stream.sleep(20)
      }
    }),
  )
  .post('/chat', async (c) => {
    const { prompt } = await c.req.json<{ prompt?: unknown }>()
    if (typeof prompt !== 'string') return c.json({ error: 'Send a prompt.' }, 400)
    return streamSSE(c, async (stream) => {
      for (const delta of ['Grüß ', 'dich ', '👋']) await stream.writeSSE({ data: JSON.stringify({ delta }) })
      await stream.writeSSE({ data: '[DONE]' })
    })
  })

import { provider } from 'tallystick/supertest'
import { useMockApi } from 'tallystick/vitest'
import { expect, test } from 'vitest'
import { app } from './api/app.ts'
import { ask, watchPrices } from './client/client.ts'
import { chatFixture, pricesFixture } from './fixtures/streams.fixture.ts'

const rename = (text: string) => text.replaceAll('cents', 'amount').replaceAll('delta', 'text')

async function renamingApi(request: Request) {
  const response = await app.fetch(request)
  const renaming = new TransformStream({ transform: (text, out) => out.enqueue(rename(text)) })
  const text = response.body?.pipeThrough(new TextDecoderStream()).pipeThrough(renaming)
  return new Response(text?.pipeThrough(new TextEncoderStream()), response)
}

test('an API that renames a field fails', async () => {
  const api = provider({ fetch: renamingApi }, { timeout: 500 })
  await expect(api.verify(chatFixture)).rejects.toThrow('data.delta` is missing')
  await expect(api.verify(pricesFixture)).rejects.toThrow('data.cents` is missing')
})

const renamed = JSON.parse(rename(JSON.stringify({ chatFixture, pricesFixture })))

test.extend({ api: useMockApi(renamed) })('a client that keeps the old name fails', async () => {
  expect(await ask('Greet me')).toBe('undefined')
  expect((await watchPrices().next()).value).toBe('ACME $NaN')
})

import { expectTypeOf } from 'vitest'
import type { Fixture, ResponseOf } from '../../src/index.ts'
import { mockApi } from '../../src/msw.ts'

const resHeaders = { 'content-type': 'text/event-stream' }

const ticks = {
  route: 'GET /ticks',
  resHeaders,
  res: [{ event: 'tick', data: { price: 1 } }],
  generated: [{ data: { id: 'a' } }],
  rules: { 'res[*].data.price': { nullable: true } },
} satisfies Fixture
expectTypeOf<ResponseOf<typeof ticks>>().toEqualTypeOf<
  { event: string; data: { price: number | null; id: string } }[]
>()

const chat = {
  route: 'POST /chat',
  resHeaders,
  res: [{ event: 'delta', data: { text: 'Hi' } }, { data: '[DONE]' }],
}
expectTypeOf<ResponseOf<typeof chat>[number]['data']>().toEqualTypeOf<{ text: string } | string>()

const mock = mockApi([chat, ticks])
mock.use(chat, { open: true, res: [{ event: 'delta', data: { text: 'Bye' } }, { data: '[DONE]' }] })
// @ts-expect-error: the events have no `txt`.
mock.use(chat, { res: [{ event: 'delta', data: { txt: 'Bye' } }] })

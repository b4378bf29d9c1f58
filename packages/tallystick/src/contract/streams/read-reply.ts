import { compileResponse } from '../compile/compile-message.ts'
import { exampleBody } from '../example.ts'
import type { Fixture } from '../fixture.ts'
import { readBody } from '../http/body.ts'
import type { ResponseMessage } from '../http/message.ts'
import { own, toArray } from '../json.ts'
import { decodeStream } from './decode.ts'
import type { NamedEvent } from './events.ts'
import { streamFormat, streamOf, UNNAMED } from './format.ts'

/** `readBody`, but a stream is a list of events where the fixture, or its error of that status, lists them. */
export function readReply(
  message: ResponseMessage,
  fixture: Fixture,
  names: 'all' | 'as-written' = 'all',
): unknown {
  const format = streamFormat(message.headers)
  if (format === undefined) return readBody(message)
  const replies = [fixture, ...Object.values(fixture.errors ?? {})]
  const reply = replies.find(({ status = 200 }) => status === message.status) ?? fixture
  const list = streamOf(reply) && compileResponse(reply).body
  if (!list) return readBody(message)
  const { events } = decodeStream(format, message.body, list)
  const isSpelled = toArray(exampleBody(reply)).some((example) => own(example, 'event') === UNNAMED)
  if (format !== 'sse' || names === 'all' || isSpelled) return events
  return (events as NamedEvent[]).map(({ event, ...rest }) => (event === UNNAMED ? rest : { event, ...rest }))
}

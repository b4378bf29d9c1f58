import { compileResponse } from '../compile/compile-message.ts'
import type { Fixture } from '../fixture.ts'
import { readBody } from '../http/body.ts'
import type { ResponseMessage } from '../http/message.ts'
import { decodeStream } from './decode-stream.ts'
import { streamFormat, streamOf } from './stream-format.ts'

/** `readBody`, but a stream is a list of events where the fixture, or its error of that status, lists them. */
export function readReply(message: ResponseMessage, fixture: Fixture): unknown {
  const format = streamFormat(message.headers)
  if (format === undefined) return readBody(message)
  const replies = [fixture, ...Object.values(fixture.errors ?? {})]
  const reply = replies.find(({ status = 200 }) => status === message.status) ?? fixture
  const list = streamOf(reply) && compileResponse(reply).body
  return list ? decodeStream(format, message.body, list).events : readBody(message)
}

import { exampleResponse } from '../contract/example.ts'
import type { Reply } from '../contract/fixture.ts'
import type { ResponseMessage } from '../contract/http/message.ts'
import type { Streaming } from '../contract/streams/event-stream.ts'
import { streamOf } from '../contract/streams/stream-format.ts'

/** A response, with how it is to be sent. */
export interface MockReply extends ResponseMessage {
  stream?: Streaming | undefined
}

export function mockReply(reply: Reply, isOpen = false): MockReply {
  const format = streamOf(reply)
  return { ...exampleResponse(reply), ...(format && { stream: { format, isOpen } }) }
}

import { exampleResponse } from '../contract/example.ts'
import type { Reply } from '../contract/fixture.ts'
import type { ResponseMessage } from '../contract/http/message.ts'
import { type StreamFormat, streamOf } from '../contract/streams/stream-format.ts'

/** A response, with how it is to be sent. */
export interface MockReply extends ResponseMessage {
  stream?: { format: StreamFormat; isOpen: boolean } | undefined
}

export function mockReply(reply: Reply, isOpen = false): MockReply {
  const format = streamOf(reply)
  return { ...exampleResponse(reply), ...(format && { stream: { format, isOpen } }) }
}

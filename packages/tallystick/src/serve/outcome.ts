import { encodeMessage } from '../contract/http/body.ts'
import type { MockReply } from '../mock/mock-reply.ts'

/** A response, with the fixture that gave it or the reason that none did. */
export interface Outcome {
  response: MockReply
  note: string
  refused: boolean
}

const CODES = {
  400: 'TALLYSTICK_BAD_REQUEST',
  403: 'TALLYSTICK_ORIGIN',
  413: 'TALLYSTICK_TOO_LARGE',
  500: 'TALLYSTICK_INTERNAL',
}

/** For a request that was never held against the fixtures. */
export function turnAway(status: keyof typeof CODES, message: string): Outcome {
  const response = { status, ...encodeMessage(undefined, { code: CODES[status], message }) }
  return { response, note: message, refused: true }
}

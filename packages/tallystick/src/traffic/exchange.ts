import type { RequestMessage, ResponseMessage } from '../contract/http/message.ts'

/** A body of more bytes than this, compressed or not, is skipped. A stream keeps the whole events before it. */
export const BODY_LIMIT = 1024 * 1024

/** One request and its response, whoever recorded them: a side's tests, or a browser. It may hold credentials. */
export interface Exchange {
  /** Who answered: a real server, or a hand-written mock. */
  by: 'api' | 'mock'
  /** Such as `https://api.example.com`. Empty for a server that a side's tests started. */
  origin: string
  /** The whole path pattern of the route or handler that answered, as its author wrote it, where that is known. */
  pattern?: string
  /** Where a mock's handler was declared, or its value set. `file` is absolute. */
  handler?: { file: string; line: number }
  /** No test asked for this response: the handler was shown a request that the real API had answered. */
  replayed?: true
  /** The mock states no status. The response's is then 200 for any success, and 500 for any error. */
  unstated?: true | undefined
  /** The mock gave `{ data }`, which is the body itself if the team's client unwraps its responses. */
  mayBeBody?: true
  /** The name of a mock whose route is not known. It is only listed, and its request and response mean nothing. */
  untied?: string
  /** Set once a GraphQL exchange has been split into its operations. */
  operation?: string | undefined
  request: RequestMessage
  response: ResponseMessage
  /**
   * Why a body stands here as empty. `transformed` is for a mock of a function that makes its own data of the response,
   * and `not-read` for a stub whose `json` or `text` gave the app nothing.
   */
  unread?: {
    request?: 'too-large' | 'unreadable'
    response?: 'too-large' | 'unreadable' | 'unfinished' | 'transformed' | 'not-read'
  }
  /** What its recorder lost or had to guess, as clauses such as "its request body was not recorded". */
  warnings?: string[]
}

/** A request that the real API was sent, to be shown to a mock. */
export interface Replay extends RequestMessage {
  /** The API rejected it, so only an error in response is recorded. */
  isRejected?: true
}

/** Asks a runner to record a side's traffic. */
export interface Recorder {
  /** Called for one exchange at a time, so that nobody need hold them all. */
  onExchange(exchange: Exchange): void
  /** Requests to show to those handlers that no test of a file reached, once its tests are over. */
  replay?: readonly Replay[]
  /** A success of each route, with which to answer the real functions behind a client's mocks. */
  replies?: readonly Exchange[]
}

import type { Message, RequestMessage, ResponseMessage } from '../../contract/http/message.ts'
import type { Exchange } from '../../traffic/exchange.ts'

/** For a reply that is written more than once: while it is open, in case it never ends, and again when it does. */
interface Stage {
  id?: number
  isOpen?: boolean
}

export interface SpoolLine extends Omit<Exchange, 'request' | 'response'>, Stage {
  request: SpooledMessage<RequestMessage>
  response: SpooledMessage<ResponseMessage>
}

export type Write = (exchange: Exchange & Stage) => void

export type SpooledMessage<M extends Message> = Omit<M, keyof Message> & {
  headers: [string, string[]][]
  /** In base64. */
  body: string
}

export function toSpooled<M extends Message>(message: M): SpooledMessage<M> {
  const { Buffer } = process.getBuiltinModule('node:buffer')
  return { ...message, headers: [...message.headers], body: Buffer.from(message.body).toString('base64') }
}

export function fromSpooled<M extends Message>(message: SpooledMessage<M>): M {
  const { Buffer } = process.getBuiltinModule('node:buffer')
  const body: Uint8Array = Buffer.from(message.body, 'base64')
  return { ...message, headers: new Map(message.headers), body } as M
}

/**
 * What taps write through. It writes at once, since a runner may end its workers without warning, and never throws.
 * Bodies may be as they travelled: the reader decompresses them.
 */
export function spoolWriter(folder: string): Write {
  // Taken now and past the runner, since a test may mock or spy on any of them.
  const { openSync, writeSync, closeSync } = process.getBuiltinModule('node:fs')
  const { stringify } = JSON
  // One thread writes one line at a time, so lines never mingle.
  const file = `${folder}/${process.pid}-${process.getBuiltinModule('node:worker_threads').threadId}.jsonl`
  return (exchange) => {
    try {
      const { request, response } = exchange
      const line = stringify({ ...exchange, request: toSpooled(request), response: toSpooled(response) })
      const descriptor = openSync(file, 'a', 0o600)
      try {
        writeSync(descriptor, `${line}\n`)
      } finally {
        closeSync(descriptor)
      }
    } catch {
      // The run is over and its folder gone, or the disk is full. No test is to fail for that.
    }
  }
}

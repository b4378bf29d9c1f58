import { attempt } from '../../contract/errors.ts'
import {
  type HeaderLines,
  knownCodings,
  type Message,
  type RequestMessage,
  type ResponseMessage,
} from '../../contract/http/message.ts'
import { streamFormat } from '../../contract/streams/format.ts'
import type { Exchange, Replay } from '../../traffic/exchange.ts'
import { outside } from './confine.ts'
import type { Modules } from './modules/exports.ts'

/** For a response that is written more than once: while it is open, in case it never ends, and again when it does. */
interface Stage {
  id?: number
  isOpen?: boolean
}

export interface TrafficLine extends Omit<Exchange, 'request' | 'response'>, Stage {
  request: Serialized<RequestMessage>
  response: Serialized<ResponseMessage>
}

export type Write = (exchange: Exchange & Stage) => void

export type Serialized<M extends Message> = Omit<M, keyof Message> & {
  headers: [string, string[]][]
  /** In base64. */
  body: string
}

export function serialize<M extends Message>(message: M): Serialized<M> {
  const { Buffer } = process.getBuiltinModule('node:buffer')
  return { ...message, headers: [...message.headers], body: Buffer.from(message.body).toString('base64') }
}

export function deserialize<M extends Message>(message: Serialized<M>): M {
  const { Buffer } = process.getBuiltinModule('node:buffer')
  const body: Uint8Array = Buffer.from(message.body, 'base64')
  return { ...message, headers: new Map(message.headers), body } as M
}

export function toLine(exchange: Exchange & Stage): TrafficLine {
  return { ...exchange, request: serialize(exchange.request), response: serialize(exchange.response) }
}

export function fromLine({ id: _, isOpen: __, request, response, ...rest }: TrafficLine): Exchange {
  return { ...rest, request: deserialize(request), response: deserialize(response) }
}

/**
 * How a recorder writes to the traffic folder, which is temporary.
 * It writes at once, since a runner may end its workers without warning, and never throws.
 * Bodies may be as they travelled: the reader decompresses them.
 */
export function trafficWriter(folder: string): Write {
  // Taken now and past the runner, since a test may mock or spy on any of them.
  const { openSync, writeSync, closeSync } = process.getBuiltinModule('node:fs')
  const { stringify } = JSON
  // One thread writes one line at a time, so lines never interleave.
  const file = `${folder}/${process.pid}-${process.getBuiltinModule('node:worker_threads').threadId}.jsonl`
  function append(text: string): void {
    const descriptor = openSync(file, 'a', 0o600)
    try {
      writeSync(descriptor, text)
    } finally {
      closeSync(descriptor)
    }
  }
  // The run may be over and its folder gone, or the disk full. That must not fail a test.
  return quietly((exchange) => {
    const line = stringify(toLine(exchange))
    outside(() => append(`${line}\n`))
  })
}

/** An error in a recorder must not fail a test. What is lost shows as a route, or a side, with no traffic. */
export function quietly<Args extends unknown[]>(work: (...args: Args) => void): (...args: Args) => void {
  return (...args) => void attempt(() => work(...args))
}

/** What a runner provides to a recorder inside one test file. What a hook throws is dropped. */
export interface TestFile {
  /** Whether later files will use the modules that this one loaded. */
  sharesModules?: boolean
  /**
   * Hands over the exports of MSW's modules as the project loads them, some more than once, and perhaps others.
   * A recorder that imported MSW itself would do so before the project's polyfills, and in files that have no use for it.
   */
  onMsw(listener: (exports: object) => void): void
  /** What makes the runner's mock functions: its `fn` and `spyOn`, and the methods that `makers` names. */
  mockers: { objects: object[]; makers: string[] }
  modules: Modules
  /** Runs before each test's own hooks. */
  beforeEach(hook: () => void): void
  /** Runs after the file's own hooks. */
  afterAll(hook: () => Promise<void>): void
  /** The `Recorder`'s `replay`. */
  replay(): Replay[]
  /** The `Recorder`'s `replies`. */
  replies(): Exchange[]
  /** What `work` gave, as JSON, to an earlier test file of the run that asked with this key, or else gives now. */
  once<T>(key: string, work: () => Promise<T>): Promise<T>
  /** True for the first test file of the run that asks with this key. */
  claim(key: string): boolean
  write: Write
}

/** What has gone by of a stream that is still open, up to the end of its last whole event. Nothing, if there is none. */
export function wholeEvents(headers: HeaderLines, bytes: Uint8Array): Uint8Array | undefined {
  const kind = streamFormat(headers)
  if (kind === undefined || knownCodings(headers).length > 0) return undefined
  const { Buffer } = process.getBuiltinModule('node:buffer')
  const text = Buffer.from(bytes).toString('latin1')
  const ends = kind === 'sse' ? ['\n\n', '\r\r', '\n\r\n'] : ['\n']
  const length = Math.max(...ends.map((end) => (text.includes(end) ? text.lastIndexOf(end) + end.length : 0)))
  // Comments alone, which keep a connection alive, show nothing of its events.
  return (kind === 'sse' ? /^data/m : /\S/).test(text.slice(0, length))
    ? bytes.subarray(0, length)
    : undefined
}

import { copyFileSync, createReadStream, mkdtempSync, readdirSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { TallystickError } from '../../contract/errors.ts'
import { knownCodings } from '../../contract/http/message.ts'
import { decompress } from '../../provider/transport/decompress.ts'
import { BODY_LIMIT, type Exchange, type Recorder } from '../../traffic/exchange.ts'
import type { Side } from '../../workspace/sides/side.ts'
import { fromLine, serialize, type TrafficLine, toLine } from './recorder.ts'

/** One launch's traffic folder, with the recorders that the side's roles call for. */
export interface Recording {
  /** To add to the launch's environment. */
  env: { NODE_OPTIONS: string }
  /** The part of `NODE_OPTIONS` that loads the recorders. */
  preload: string
  /** For Vitest to run first in each test file. */
  setupFiles: string[]
  /** Tells the `Recorder` what was recorded. */
  play(signal: AbortSignal): Promise<void>
}

/** Leaves the traffic folder inside `scratch`, to be removed with it. Only its owner can read it. */
export function startRecording(side: Side, recorder: Recorder, scratch: string): Recording {
  const folder = mkdtempSync(join(scratch, 'traffic-'))

  /** A recorder writes into the folder that it is in. */
  function place(name: string): string {
    const file = join(folder, name).replaceAll('\\', '/')
    copyFileSync(new URL(`./recorders/${name}`, import.meta.url), file)
    return file
  }

  // What is preloaded is outside every sandbox and module registry, and is passed on to child processes.
  const preloads = side.provides ? [place('api-recorder.cjs')] : []
  const setupFiles = side.provides && side.runner === 'vitest' ? [place('api-setup.js')] : []
  if (side.consumes) {
    writeFileSync(join(folder, 'replay.json'), JSON.stringify((recorder.replay ?? []).map(serialize)))
    writeFileSync(join(folder, 'replies.json'), JSON.stringify((recorder.replies ?? []).map(toLine)))
    if (side.runner === 'vitest') setupFiles.unshift(place('vitest-recorder.js'))
    else {
      place('mock-recorder.cjs')
      preloads.push(place('jest-recorder.cjs'))
    }
  }
  const preload = preloads.map((file) => `--require ${JSON.stringify(file)}`).join(' ')
  return {
    env: { NODE_OPTIONS: `${preload} ${process.env.NODE_OPTIONS ?? ''}`.trim() },
    preload,
    setupFiles,
    async play(signal) {
      for await (const exchange of readTraffic(folder)) {
        signal.throwIfAborted()
        recorder.onExchange(exchange)
      }
    },
  }
}

/** The exchanges that recorders wrote into a folder, one at a time. */
export async function* readTraffic(folder: string): AsyncGenerator<Exchange> {
  const names = readdirSync(folder).filter((name) => name.endsWith('.jsonl'))
  for (const name of names.sort()) {
    const open = new Map<number, TrafficLine>()
    for await (const line of linesOf(join(folder, name))) {
      if (line.id !== undefined && line.isOpen) open.set(line.id, line)
      else {
        if (line.id !== undefined) open.delete(line.id)
        yield toExchange(line)
      }
    }
    for (const line of open.values()) yield toExchange(line)
  }
}

/** `readline` would read ahead of a slow listener, and take U+2028 for a line's end. */
async function* linesOf(file: string): AsyncGenerator<TrafficLine> {
  let rest = ''
  for await (const chunk of createReadStream(file, 'utf8')) {
    const texts: string[] = chunk.split('\n')
    texts[0] = rest + texts[0]
    // At the file's end this is empty, or was cut off when its worker was killed.
    rest = texts.pop() as string
    for (const text of texts) yield parse(text)
  }
}

function parse(text: string): TrafficLine {
  try {
    return JSON.parse(text)
  } catch {
    throw new TallystickError(
      `Recorded traffic was cut short. Check that ${tmpdir()} has room, and run again.`,
    )
  }
}

function toExchange(line: TrafficLine): Exchange {
  const exchange = fromLine(line)
  for (const part of ['request', 'response'] as const) {
    const message = exchange[part]
    const body = decode(message.body as Uint8Array, knownCodings(message.headers))
    message.body = typeof body === 'string' ? '' : body
    if (typeof body === 'string') exchange.unread = { [part]: body, ...exchange.unread }
  }
  return exchange
}

function decode(body: Uint8Array, codings: string[]): Uint8Array | 'too-large' | 'unreadable' {
  if (body.length > BODY_LIMIT) return 'too-large'
  try {
    return decompress(body, codings, { maxOutputLength: BODY_LIMIT })
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'ERR_BUFFER_TOO_LARGE' ? 'too-large' : 'unreadable'
  }
}

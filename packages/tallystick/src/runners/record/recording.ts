import { copyFileSync, createReadStream, mkdtempSync, readdirSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { TallystickError } from '../../contract/errors.ts'
import { knownCodings } from '../../contract/http/message.ts'
import { decompress } from '../../provider/transport/decompress.ts'
import { BODY_LIMIT, type Exchange, type Recorder } from '../../traffic/exchange.ts'
import type { Side } from '../../workspace/sides/side.ts'
import { fromSpooled, type SpoolLine, toSpooled } from './tap.ts'

/** One launch's spool, with the taps that the side's roles call for. */
export interface Recording {
  /** To add to the launch's environment. */
  env: { NODE_OPTIONS: string }
  /** The part of `NODE_OPTIONS` that loads the taps. */
  preload: string
  /** For Vitest to run first in each test file. */
  setupFiles: string[]
  /** Tells the recorder what was spooled. */
  play(signal: AbortSignal): Promise<void>
}

/** Leaves the spool inside `scratch`, to be removed with it. Only its owner can read it. */
export function startRecording(side: Side, recorder: Recorder, scratch: string): Recording {
  const folder = mkdtempSync(join(scratch, 'spool-'))

  /** A tap writes into the folder that it is in. */
  function place(tap: string): string {
    const file = join(folder, tap).replaceAll('\\', '/')
    copyFileSync(new URL(`./taps/${tap}`, import.meta.url), file)
    return file
  }

  // What is preloaded is outside every sandbox and module registry, and is passed on to child processes.
  const preloads = side.provides ? [place('api-tap.cjs')] : []
  const setupFiles = side.provides && side.runner === 'vitest' ? [place('api-setup.js')] : []
  if (side.consumes) {
    writeFileSync(join(folder, 'replay.json'), JSON.stringify((recorder.replay ?? []).map(toSpooled)))
    const replies = (recorder.replies ?? []).map((each) => ({
      ...each,
      request: toSpooled(each.request),
      response: toSpooled(each.response),
    }))
    writeFileSync(join(folder, 'replies.json'), JSON.stringify(replies))
    if (side.runner === 'vitest') setupFiles.unshift(place('vitest-tap.js'))
    else {
      place('mock-tap.cjs')
      preloads.push(place('jest-tap.cjs'))
    }
  }
  const preload = preloads.map((file) => `--require ${JSON.stringify(file)}`).join(' ')
  return {
    env: { NODE_OPTIONS: `${preload} ${process.env.NODE_OPTIONS ?? ''}`.trim() },
    preload,
    setupFiles,
    async play(signal) {
      for await (const exchange of readSpool(folder)) {
        signal.throwIfAborted()
        recorder.onExchange(exchange)
      }
    },
  }
}

/** The exchanges that taps wrote into a folder, one at a time. */
export async function* readSpool(folder: string): AsyncGenerator<Exchange> {
  const names = readdirSync(folder).filter((name) => name.endsWith('.jsonl'))
  for (const name of names.sort()) {
    const open = new Map<number, SpoolLine>()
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
async function* linesOf(file: string): AsyncGenerator<SpoolLine> {
  let rest = ''
  for await (const chunk of createReadStream(file, 'utf8')) {
    const texts: string[] = chunk.split('\n')
    texts[0] = rest + texts[0]
    // At the file's end this is empty, or was cut off when its worker was killed.
    rest = texts.pop() as string
    for (const text of texts) yield parse(text)
  }
}

function parse(text: string): SpoolLine {
  try {
    return JSON.parse(text)
  } catch {
    throw new TallystickError(
      `Recorded traffic was cut short. Check that ${tmpdir()} has room, and run again.`,
    )
  }
}

function toExchange({ id: _, isOpen: __, request, response, ...rest }: SpoolLine): Exchange {
  const exchange: Exchange = { ...rest, request: fromSpooled(request), response: fromSpooled(response) }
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

import { fork } from 'node:child_process'
import { once } from 'node:events'
import { text } from 'node:stream/consumers'
import { getHeapStatistics } from 'node:v8'
import { TallystickError } from '../../contract/errors.ts'
import type { Converted, Source } from './convert.ts'

type Answer = { converted: Converted } | { refusal: string } | { bug: unknown }

const AS_CHILD = '--tallystick-convert'
const OUT_OF_MEMORY = /out of memory|allocation failed|invalid (table )?size/i

/**
 * Runs `convert` in a process of its own. No size tells how much memory a document needs, and a full heap cannot be
 * caught: V8 ends the process, and in `JSON.parse` it does so from a worker too.
 */
export async function convertApart(source: Source): Promise<Converted> {
  const child = fork(new URL(import.meta.url), [AS_CHILD], {
    serialization: 'advanced',
    stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
  })
  const answers: Answer[] = []
  child.on('message', (answer: Answer) => answers.push(answer))
  // If it cannot be sent, the child has ended, and how it ended says more.
  child.send(source, () => {})
  const [stderr, [code, signal]] = await Promise.all([
    text(child.stderr as NodeJS.ReadableStream),
    once(child, 'close'),
  ])
  const [answer] = answers
  if (answer && 'converted' in answer) return answer.converted
  if (answer) throw 'refusal' in answer ? new TallystickError(answer.refusal) : answer.bug
  if (signal === 'SIGKILL') {
    throw new TallystickError(
      `The import of ${source.name} was killed, most likely as the machine ran out of memory. Nothing was written. Split the file, or free some memory.`,
    )
  }
  if (!OUT_OF_MEMORY.test(stderr)) throw new Error(`The import ended with ${signal ?? code}.\n${stderr}`)
  const megabytes = Math.ceil(getHeapStatistics().heap_size_limit / 2 ** 30) * 2048
  throw new TallystickError(
    `${source.name} is too large to import with the memory that Node has. Nothing was written. Split it, or run again with NODE_OPTIONS=--max-old-space-size=${megabytes}.`,
  )
}

async function answerTo(source: Source): Promise<Answer> {
  try {
    return { converted: await (await import('./convert.ts')).convert(source) }
  } catch (error) {
    return error instanceof TallystickError ? { refusal: error.message } : { bug: error }
  }
}

if (process.argv[2] === AS_CHILD) {
  process.once('message', async (source: Source) => process.send?.(await answerTo(source)))
}

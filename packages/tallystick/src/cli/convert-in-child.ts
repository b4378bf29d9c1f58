import { getHeapStatistics } from 'node:v8'
import { TallystickError } from '../contract/errors.ts'
import { ServiceExited, serveCalls, startService } from '../process/service.ts'
import type { Converted, Source } from './convert-document.ts'

const AS_CHILD = '--tallystick-convert'
const OUT_OF_MEMORY = /out of memory|allocation failed|invalid (table )?size/i

/**
 * Runs `convert` in a process of its own. No size tells how much memory a document needs, and a full heap cannot be
 * caught: V8 ends the process, and in `JSON.parse` it does so from a worker too.
 */
export async function convertInChild(source: Source): Promise<Converted> {
  const service = startService<typeof functions>(new URL(import.meta.url), {
    args: [AS_CHILD],
    execArgv: process.execArgv,
  })
  try {
    const answer = await service.call.convert(source)
    if ('refusal' in answer) throw new TallystickError(answer.refusal)
    return answer
  } catch (error) {
    throw error instanceof ServiceExited ? explainExit(error, source) : error
  } finally {
    await service.stop()
  }
}

function explainExit(exit: ServiceExited, { name }: Source): Error {
  if (exit.ending === 'SIGKILL') {
    return new TallystickError(
      `The import of ${name} was killed, most likely as the machine ran out of memory. Nothing was written. Split the file, or free some memory.`,
    )
  }
  if (!OUT_OF_MEMORY.test(exit.output)) return exit
  const megabytes = Math.ceil(getHeapStatistics().heap_size_limit / 2 ** 30) * 2048
  return new TallystickError(
    `${name} is too large to import with the memory that Node has. Nothing was written. Split it, or run again with NODE_OPTIONS=--max-old-space-size=${megabytes}.`,
  )
}

const functions = {
  /** An error loses its class between processes, so a user's mistake travels as a value. */
  async convert(source: Source): Promise<Converted | { refusal: string }> {
    try {
      return await (await import('./convert-document.ts')).convert(source)
    } catch (error) {
      if (error instanceof TallystickError) return { refusal: error.message }
      throw error
    }
  },
}

if (process.argv[2] === AS_CHILD) serveCalls(functions)

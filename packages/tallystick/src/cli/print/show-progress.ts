import type { Progress } from '../../drift/judge/judge-mutants.ts'
import type { Terminal } from '../terminal.ts'
import { paletteFor, printable } from './layout.ts'

const BAR_WIDTH = 24
const CLEAR_LINE = '\r\x1b[K'

/** A bar on a terminal, and a line for each tenth of the work elsewhere. `end` takes the bar away. */
export function showProgress(
  stream: Terminal['stderr'],
  now: () => number = () => performance.now(),
): Progress & { end(): void } {
  const { cyan, dim } = paletteFor(stream)
  const isLive = stream.isTTY && process.env.TERM !== 'dumb'
  let first: { time: number; done: number } | undefined
  let bar = ''
  let tenths = 0

  function draw(next: string): void {
    if (next !== bar) stream.write(CLEAR_LINE + next)
    bar = next
  }

  function say(line: string): void {
    stream.write(`${bar && CLEAR_LINE}${dim(printable(line))}\n${bar}`)
  }

  /** The pace is taken from the first step on, since the start-up before it does not repeat. */
  function atEvenPace(done: number, total: number): { seconds: number | undefined } {
    first ??= { time: now(), done }
    const pace = (now() - first.time) / 1000 / (done - first.done)
    return { seconds: done > first.done ? pace * (total - done) : undefined }
  }

  function advance(done: number, total: number, { seconds } = atEvenPace(done, total)): void {
    const estimate = seconds !== undefined && done < total ? `, about ${roughly(seconds)} left` : ''
    const status = `${Math.floor((100 * done) / total)}%${estimate}`
    const filled = Math.floor((BAR_WIDTH * done) / total)
    const reached = Math.floor((10 * done) / total)
    if (isLive) draw(`${cyan('█'.repeat(filled))}${dim('░'.repeat(BAR_WIDTH - filled))} ${status}`)
    else if (reached > tenths) say(status)
    tenths = Math.max(tenths, reached)
  }

  return { say, advance, end: () => draw('') }
}

function roughly(seconds: number): string {
  return seconds < 90 ? `${Math.max(1, Math.ceil(seconds))} s` : `${Math.round(seconds / 60)} min`
}

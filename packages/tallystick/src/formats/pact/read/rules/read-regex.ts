import { wholeText } from '../../../../contract/match/formats.ts'
import { compiles } from '../../../regex/compiles.ts'
import { isQuick } from '../../../regex/is-quick.ts'
import { ANY_TEXT } from '../../patterns.ts'

const ESCAPES: Record<string, string> = {
  '\\A': '^',
  '\\z': '$',
  '\\Z': '$',
  '\\h': '[0-9a-fA-F]',
  '\\/': '/',
}
/** Ruby's and Java's syntax that JavaScript would read as something else, or that only newer Nodes read. */
const FOREIGN = /\\[QRGH]|\[:\w+:\]|\(\?[a-z-]+[:)]|\[[^\]]*&&/

/** A Pact regex as a `pattern`, or nothing when JavaScript cannot run it, or not in good time. */
export function readRegex(regex: unknown, example: string): string | undefined {
  if (typeof regex !== 'string' || FOREIGN.test(regex.replaceAll('\\\\', ''))) return undefined
  const source = regex.replace(/\\./gs, (escaped) => ESCAPES[escaped] ?? escaped)
  if (!compiles(source)) return undefined
  const bare = source.replace(/^\^/, '').replace(/(?<!\\)\$$/, '')
  const inner = /^\(\?:(.*)\)$/s.exec(bare)?.[1]
  const pattern = [inner, bare].find((each) => each !== undefined && compiles(each)) ?? source
  if (!isQuick(pattern, example)) return undefined
  // Ruby looks for a regex anywhere in the text. An example that needs this shows that it was meant.
  const anywhere = `${ANY_TEXT}(?:${source})${ANY_TEXT}`
  if (wholeText(pattern).test(example)) return pattern
  return isQuick(anywhere, example) && wholeText(anywhere).test(example) ? anywhere : pattern
}

import { stripVTControlCharacters } from 'node:util'
import { firstFew } from '../contract/wording.ts'

const MOST_LINES = 16
/** Enough for all that one error of ours lists. */
const MOST_OWN_LINES = 60
const BANNER = /⎯+ (?:Failed Suites \d+|Unhandled (?:Errors?|Rejection)|Startup Error) ⎯+/
const STACK_FRAME = /^\s+(?:at .*(?::\d+\)?|<anonymous>\)?|\(index \d+\))(?: \{)?|❯ .*node_modules.*)$/
const OWN_ERROR = /\b(?:Contract|InvalidFixture|Tallystick)Error: /

/**
 * The part of a runner's output that says what went wrong, without colours and stack frames. Our own errors come first:
 * a rejected request is why a page stayed empty, but it is thrown after the test has printed that page.
 */
export function excerptOutput(output: string): string {
  const text = stripVTControlCharacters(output)
  const own: string[] = []
  const others: string[] = []
  let isOwn = false
  for (const line of text.slice(Math.max(0, text.search(BANNER))).split(/\r?\n/)) {
    if (line.startsWith('⎯') || STACK_FRAME.test(line)) isOwn = false
    else if (line.trim() !== '') {
      isOwn ||= OWN_ERROR.test(line)
      if (isOwn) own.push(line)
      else others.push(line)
    }
  }
  const more = (amount: number): string => `… and ${amount} more lines`
  return [...firstFew(own, MOST_OWN_LINES, more), ...firstFew(others, MOST_LINES, more)].join('\n')
}

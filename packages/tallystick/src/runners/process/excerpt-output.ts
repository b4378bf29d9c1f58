import { stripVTControlCharacters } from 'node:util'

const MAX_LINES = 16
const BANNER = /⎯+ (?:Failed Suites \d+|Unhandled (?:Errors?|Rejection)|Startup Error) ⎯+/
const STACK_FRAME = /^\s+(?:at .*(?::\d+\)?|<anonymous>\)?|\(index \d+\))(?: \{)?|❯ .*node_modules.*)$/

/** The part of a runner's output that says what went wrong, without colours and stack frames. */
export function excerptOutput(output: string): string {
  const text = stripVTControlCharacters(output)
  const lines = text
    .slice(Math.max(0, text.search(BANNER)))
    .split(/\r?\n/)
    .filter((line) => line.trim() !== '' && !line.startsWith('⎯') && !STACK_FRAME.test(line))
  const rest = lines.length - MAX_LINES
  return [...lines.slice(0, MAX_LINES), ...(rest > 0 ? [`… and ${rest} more lines`] : [])].join('\n')
}

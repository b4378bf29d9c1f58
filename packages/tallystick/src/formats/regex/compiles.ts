import { wholeText } from '../../contract/match/formats.ts'

/** Whether a regular expression can be a rule's `pattern`. */
export function compiles(pattern: string): boolean {
  try {
    wholeText(pattern)
    return true
  } catch {
    return false
  }
}

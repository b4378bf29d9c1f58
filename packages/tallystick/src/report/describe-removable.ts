import { count } from './count.ts'

/** `command` is what follows `tallystick`. */
export function describeRemovable({ length }: readonly unknown[], command: string): string {
  return `${count(length, 'known fault')} ${length === 1 ? 'is' : 'are'} gone, and can be removed from the baseline: run tallystick ${command} --update-baseline.`
}

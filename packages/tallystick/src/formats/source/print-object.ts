import { isArray, isObject } from '../../contract/json.ts'
import { printFlat, widthOf } from './print-flat.ts'
import { printKey, printScalar } from './print-scalar.ts'

const LINE_WIDTH = 110
const INDENT = '  '
/** Under a shorter key, a string gains too little by moving to the next line. */
const SHORTEST_KEY_TO_BREAK = 5

/** JSON data as an object literal with a line for each key, laid out as Biome and Prettier do. */
export function printObject(object: object): string {
  const lines: string[] = []

  const printMembers = (value: object, indent: string): void => {
    if (!isArray(value)) {
      for (const [key, member] of Object.entries(value)) printMember(member, indent, printKey(key))
    } else if (value.every((item) => typeof item === 'number')) {
      for (const line of fill(value, indent)) lines.push(line)
    } else for (const item of value) printMember(item, indent)
  }

  const printMember = (value: unknown, indent: string, key?: string): void => {
    const start = key === undefined ? indent : `${indent}${key}: `
    const flat = printFlat(value, LINE_WIDTH - widthOf(start) - 1)
    if (flat !== undefined) lines.push(`${start}${flat},`)
    else if (isArray(value) || isObject(value)) {
      const [open, close] = isArray(value) ? '[]' : '{}'
      if (Object.keys(value).length === 0) lines.push(`${start}${open}${close},`)
      else {
        lines.push(start + open)
        printMembers(value, indent + INDENT)
        lines.push(`${indent}${close},`)
      }
    } else if (typeof value === 'string' && widthOf(key ?? '') >= SHORTEST_KEY_TO_BREAK) {
      lines.push(start.trimEnd(), `${indent}${INDENT}${printScalar(value)},`)
    } else lines.push(`${start}${printScalar(value)},`)
  }

  printMembers(object, INDENT)
  return `{\n${lines.join('\n')}\n}`
}

/** As many numbers on each line as fit. */
function fill(numbers: readonly number[], indent: string): string[] {
  const lines: string[] = []
  for (const text of numbers.map((number) => `${printScalar(number)},`)) {
    const last = lines.at(-1)
    if (last !== undefined && last.length + 1 + text.length <= LINE_WIDTH)
      lines[lines.length - 1] += ` ${text}`
    else lines.push(indent + text)
  }
  return lines
}

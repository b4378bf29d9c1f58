import { isArray, isObject } from '../../contract/json.ts'
import { printKey, printScalar } from './print-scalar.ts'

const LINE_WIDTH = 110
const INDENT = '  '
/** Under a shorter key, a string gains too little by moving to the next line. */
const SHORTEST_KEY_TO_BREAK = 5

/** JSON data as an object literal with a line for each key, laid out as Biome and Prettier do. */
export function printObject(object: object): string {
  return `{\n${printMembers(object, INDENT)}\n}`
}

function printMembers(container: object, indent: string): string {
  if (isArray(container) && container.every((item) => typeof item === 'number'))
    return fill(container, indent).join('\n')
  return Object.entries(container)
    .map(([key, value]) => `${indent}${printMember(isArray(container) ? '' : printKey(key), value, indent)},`)
    .join('\n')
}

/** An item of an array has no key. */
function printMember(key: string, value: unknown, indent: string): string {
  const prefix = key && `${key}: `
  const flat = printFlat(value, LINE_WIDTH - widthOf(indent + prefix) - 1)
  if (flat !== undefined) return prefix + flat
  if (isArray(value) || isObject(value)) {
    const [open, close] = isArray(value) ? '[]' : '{}'
    const members = printMembers(value, indent + INDENT)
    return `${prefix}${open}${members && `\n${members}\n${indent}`}${close}`
  }
  const breaks = typeof value === 'string' && widthOf(key) >= SHORTEST_KEY_TO_BREAK
  return `${breaks ? `${key}:\n${indent}${INDENT}` : prefix}${printScalar(value)}`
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

const WIDE = /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff01-\uff60]|\p{Emoji_Presentation}/gu

/** The columns that text takes in an editor. */
function widthOf(text: string): number {
  return text.replace(WIDE, '  ').replace(/\p{Mn}/gu, '').length
}

/** A value on one line, or nothing when it needs more than `room` columns. It stops as soon as it knows. */
function printFlat(value: unknown, room: number): string | undefined {
  if (room < 0 || isTable(value) || (typeof value === 'string' && value.length > room * 2)) return undefined
  const text = isArray(value) || isObject(value) ? joinMembers(value, room) : printScalar(value)
  return text !== undefined && widthOf(text) <= room ? text : undefined
}

function joinMembers(value: readonly unknown[] | Record<string, unknown>, room: number): string | undefined {
  const members: string[] = []
  let left = room
  for (const [key, member] of isArray(value) ? value.entries() : Object.entries(value)) {
    const prefix = typeof key === 'string' ? `${printKey(key)}: ` : ''
    left -= widthOf(prefix) + 2
    const text = printFlat(member, left)
    if (text === undefined) return undefined
    left -= widthOf(text)
    members.push(prefix + text)
  }
  if (isArray(value)) return `[${members.join(', ')}]`
  return members.length === 0 ? '{}' : `{ ${members.join(', ')} }`
}

/** Biome and Prettier give each row of a table its own line, however short. */
function isTable(value: unknown): boolean {
  if (!isArray(value) || value.length < 2) return false
  return (
    value.every((row) => isArray(row) && row.length > 1) ||
    value.every((row) => isObject(row) && Object.keys(row).length > 1)
  )
}

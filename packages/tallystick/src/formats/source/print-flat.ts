import { isArray, isObject } from '../../contract/json.ts'
import { printKey, printScalar } from './print-scalar.ts'

const WIDE = /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff01-\uff60]|\p{Emoji_Presentation}/gu

/** The columns that text takes in an editor. */
export function widthOf(text: string): number {
  return text.replace(WIDE, '  ').replace(/\p{Mn}/gu, '').length
}

/** A value on one line, or nothing when it needs more than `room` columns. It stops as soon as it knows. */
export function printFlat(value: unknown, room: number): string | undefined {
  if (room < 0 || isTable(value)) return undefined
  const text = isArray(value) || isObject(value) ? printMembers(value, room) : printShort(value, room)
  return text !== undefined && widthOf(text) <= room ? text : undefined
}

function printShort(value: unknown, room: number): string | undefined {
  return typeof value === 'string' && value.length > room * 2 ? undefined : printScalar(value)
}

function printMembers(value: readonly unknown[] | Record<string, unknown>, room: number): string | undefined {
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

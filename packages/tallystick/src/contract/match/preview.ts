import { isArray, isImprecise, isObject, typeOf } from '../json.ts'

const WIDTH = 120

/** A value on one short line, however large or deep it is. */
export function preview(value: unknown, room = WIDTH): string {
  if (value === undefined) return 'nothing'
  if (isImprecise(value)) return `about ${value}`
  if (typeof value === 'string')
    return JSON.stringify(value.length > room ? `${value.slice(0, room)}…` : value)
  if (!isArray(value) && !isObject(value)) return String(value)

  const shown: string[] = []
  let left = room - 4
  for (const key in value) {
    if (left <= 0) {
      shown.push('…')
      break
    }
    const name = isArray(value) ? '' : `${preview(key, 40)}: `
    const text = name + preview((value as Record<string, unknown>)[key], Math.max(left - name.length, 0))
    shown.push(text)
    left -= text.length + 2
  }
  if (isArray(value)) return `[${shown.join(', ')}]`
  return shown.length === 0 ? '{}' : `{ ${shown.join(', ')} }`
}

/** Such as `a string`. */
export function describeType(value: unknown): string {
  if (value === undefined) return 'nothing'
  if (value === null) return 'null'
  return `${typeof value === 'object' ? 'an' : 'a'} ${typeOf(value)}`
}

import { isArray, isObject, own } from '../../contract/json.ts'

/** Says what is wrong with the value at `path`, if anything is. */
export type Shape = (value: unknown, path: string) => string | undefined

export function is(wanted: string, test: (value: unknown) => boolean): Shape {
  return (value, path) => {
    if (test(value)) return undefined
    return `\`${path}\` ${value === undefined ? 'is missing: it ' : ''}must be ${wanted}`
  }
}

export const text = is('a string', (value) => typeof value === 'string')
export const flag = is('true or false', (value) => typeof value === 'boolean')

export function oneOf(choices: readonly string[]): Shape {
  return is(`one of ${choices.join(', ')}`, (value) => choices.some((choice) => choice === value))
}

export function optional(shape: Shape): Shape {
  return (value, path) => (value === undefined ? undefined : shape(value, path))
}

export function list(item: Shape): Shape {
  return (value, path) =>
    isArray(value)
      ? value.map((each, index) => item(each, `${path}[${index}]`)).find(Boolean)
      : is('an array', isArray)(value, path)
}

/** Other keys are let through: a later release may add some. */
export function record(fields: Record<string, Shape>): Shape {
  return (value, path) =>
    isObject(value)
      ? Object.entries(fields)
          .map(([key, shape]) => shape(own(value, key), path ? `${path}.${key}` : key))
          .find(Boolean)
      : is('an object', isObject)(value, path)
}

import { toText } from '../../contract/http/bytes.ts'
import type { Message } from '../../contract/http/message.ts'
import { isArray, isObject, setOwn } from '../../contract/json.ts'
import { ANY_ITEM, find, formatPath, type Path, parsePath } from '../../contract/paths.ts'
import { rawEventsOf } from './tamper.ts'

const MOST_PATHS = 2000
const DEEPEST = 32

/** The path of every key in a response's body, with `[*]` for each index. */
export function keyPathsOf(body: unknown): string[] {
  const paths = new Set<string>()
  const queue: [Path, unknown][] = [[['res'], body]]
  // Breadth first, so that a limit costs the deepest keys.
  for (const [path, value] of queue) {
    if (paths.size >= MOST_PATHS || path.length > DEEPEST) break
    if (typeof path.at(-1) === 'string') paths.add(formatPath(path))
    if (isArray(value)) for (const item of value) queue.push([[...path, ANY_ITEM], item])
    if (isObject(value)) for (const [key, child] of Object.entries(value)) queue.push([[...path, key], child])
  }
  return [...paths]
}

/** By the text that was served, what to do to the value that is parsed from it. */
const onParsed = new Map<string, (body: unknown) => void>()

/**
 * Tells when the client reads a key that a response lacks. Once the response's text is parsed, each such key is a hidden getter,
 * which spreading, cloning and printing skip.
 */
export function watchAbsentKeys(
  reply: Message,
  paths: readonly string[],
  onRead: (path: string) => void,
): void {
  if (onParsed.size === 0) hookParsing()
  const addGetters = (res: unknown): void => {
    for (const text of paths) {
      const path = parsePath(text) as Path
      const key = path.at(-1) as string
      for (const { value: parent } of find({ res }, path.slice(0, -1))) {
        if (!isObject(parent) || key in parent) continue
        Object.defineProperty(parent, key, {
          configurable: true,
          get: () => void onRead(text),
          set(this: object, value: unknown) {
            Reflect.deleteProperty(this, key)
            setOwn(this, key, value)
          },
        })
      }
    }
  }
  onParsed.set(toText(reply.body), addGetters)
  for (const { name, text } of rawEventsOf(reply))
    onParsed.set(text, (data) => addGetters([name === undefined ? data : { data }]))
}

/** For a worker that outlives the run that watched. */
export function forgetAbsentKeys(): void {
  onParsed.clear()
}

/** In a runner's sandbox, `response.json()` uses the `JSON` of the realm outside. */
function hookParsing(): void {
  const outer: JSON = process.getBuiltinModule('node:vm').runInThisContext('JSON')
  for (const json of new Set([JSON, outer])) {
    const { parse } = json
    json.parse = (text, reviver) => {
      const value = parse(text, reviver)
      onParsed.get(text)?.(value)
      return value
    }
  }
}

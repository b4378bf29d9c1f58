import { isArray, isObject, type JsonPath, jsonEqual, own, visitJson } from '../../../contract/json.ts'

/** Where a function's result holds a part of a response's body. */
export interface Link {
  inResult: JsonPath
  inBody: JsonPath
  /** How many values the two have in common. */
  score: number
}

/** The response that would have made the real function return a mock's value. */
export interface Implied {
  /** Undefined if nothing of the value is known to come from the response. */
  body: unknown
  /** Only if the function passes it on, and the mock has one. */
  status: number | undefined
  /** False if the function makes some of the value itself, which `body` then leaves out. */
  isWhole: boolean
}

const DEEPEST_LINK = 3

/** The place where a result and a body have the most in common. Of several, the outermost, if there is just one. */
export function findLink(result: unknown, body: unknown): Link | undefined {
  const sources = placesIn(body)
  const links = placesIn(result).flatMap(([inResult, part]) =>
    sources.map(([inBody, source]) => ({ inResult, inBody, score: scoreOf(part, source) })),
  )
  const depthOf = ({ inResult, inBody }: Link): number => inResult.length + inBody.length
  const order = (a: Link, b: Link): number => b.score - a.score || depthOf(a) - depthOf(b)
  const [best, rival] = links.filter(({ score }) => score > 0).sort(order)
  return best && rival && order(best, rival) === 0 && !jsonEqual(best.inBody, rival.inBody) ? undefined : best
}

function placesIn(root: unknown): [JsonPath, unknown][] {
  const places: [JsonPath, unknown][] = []
  visitJson(root, (value, path) => {
    // A list's first item represents the rest.
    if (typeof path.at(-1) === 'number' && path.at(-1) !== 0) return false
    // A number or a boolean that stands alone may equal another by chance.
    if (isArray(value) || isObject(value) || (typeof value === 'string' && value)) places.push([path, value])
    return path.length < DEEPEST_LINK
  })
  return places
}

function scoreOf(part: unknown, source: unknown): number {
  if (isArray(part) && isArray(source))
    return part.length + source.length === 0 ? 0.5 : scoreOf(part[0], source[0])
  if (isObject(part) && isObject(source))
    return Object.keys(part).reduce((sum, key) => sum + scoreOf(part[key], own(source, key)), 0)
  // `null` shows nothing of what the function does with a value.
  return Number(part === source && part !== null && part !== undefined)
}

/** Puts a mock's value where the real `result` came from in the real response. */
export function toReply(
  mock: unknown,
  result: unknown,
  reply: { status: number; body: unknown },
  { inResult, inBody }: Link,
): Implied {
  let isWhole = true
  let status: number | undefined

  function restore(value: unknown, real: unknown, source: unknown): unknown {
    if (real !== null && isPartOf(real, source)) return value
    if (isArray(value) && isArray(real) && isArray(source))
      return value.map((item) => restore(item, real[0], source[0])).filter((item) => item !== undefined)
    if (isObject(value) && isObject(real) && isObject(source)) {
      const kept = Object.keys(value).map((key) => [
        key,
        restore(value[key], own(real, key), own(source, key)),
      ])
      return Object.fromEntries(kept.filter(([, field]) => field !== undefined))
    }
    isWhole &&= value === null
    return undefined
  }

  let [value, real] = [mock, result]
  for (const step of inResult) {
    const passesStatus = own(real, 'status') === reply.status
    const stated = own(value, 'status')
    if (passesStatus && typeof stated === 'number') status = stated
    // Beside a status stand headers and the like. Any other field is one that the function made.
    if (!passesStatus && typeof value === 'object')
      isWhole &&= Object.entries(value ?? {}).every(
        ([key, field]) => key === String(step) || jsonEqual(field, own(real, key)),
      )
    ;[value, real] = [own(value, step), own(real, step)]
  }
  const part = restore(value ?? null, real, inBody.reduce(own, reply.body)) ?? undefined
  const isEmptied = !isWhole && scoreOf(part, part) < 1
  if (part === undefined || isEmptied) return { body: undefined, status, isWhole: false }
  const wrap = (inner: unknown, step: string | number): unknown =>
    typeof step === 'number' ? [inner] : { [step]: inner }
  return { body: inBody.reduceRight(wrap, part), status, isWhole }
}

/** Whether a function passed a value on as it came, at most without some keys, as a validator does. */
function isPartOf(part: unknown, source: unknown): boolean {
  if (isArray(part) && isArray(source))
    return part.length === source.length && part.every((item, i) => isPartOf(item, source[i]))
  if (!isObject(part) || !isObject(source)) return part !== undefined && part === source
  return Object.keys(part).every((key) => isPartOf(part[key], own(source, key)))
}

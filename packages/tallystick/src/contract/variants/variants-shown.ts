import type { Fixture } from '../fixture.ts'
import { readBody } from '../http/body.ts'
import { decodeFields } from '../http/forms.ts'
import { headerText, type RequestMessage, type ResponseMessage, splitHeader } from '../http/message.ts'
import { isArray, isObject, own, toArray } from '../json.ts'
import { equal } from '../match/match-scalar.ts'
import { ANY_KEY, type Found, find, isHeaderRoot, type Path, segmentCovers } from '../paths.ts'
import { matchPath, parseRoute, type Route, splitPath } from '../routes/route.ts'
import { readReply } from '../streams/read-reply.ts'
import { isExcepted, type Variant } from './variant.ts'

/** Those of a fixture's variants that a message shows, at one place or more. */
export function variantsShown(
  variants: readonly Variant[],
  fixture: Fixture,
  message: RequestMessage | ResponseMessage,
): Variant[] {
  if (variants.length === 0) return []
  const { route } = fixture
  const headers = Object.fromEntries(
    [...message.headers.keys()].map((name) => [name, headerText(message.headers, name)]),
  )
  const parts =
    'status' in message
      ? { status: message.status, resHeaders: headers, res: readReply(message, fixture) }
      : {
          params: route && matchPath(parseRoute(route) as Route, splitPath(message.path)),
          query: decodeFields(message.search.slice(1)),
          headers,
          req: readBody(message),
        }
  return variants.filter((variant) =>
    shows(variant.textual ? asFields(parts, variant.steps) : parts, variant),
  )
}

/** The `oneOf` paths among those variants at which a response nowhere has the example's own value. */
export function otherOptions(
  variants: readonly Variant[],
  fixture: Fixture,
  reply: ResponseMessage,
): string[] {
  const examples = variants
    .filter(({ kind }) => kind === 'option')
    .map((each) => ({ ...each, value: each.example }))
  const shown = variantsShown(examples, fixture, reply)
  return examples.filter((each) => !shown.includes(each)).map(({ path }) => path)
}

export function shows(parts: object, variant: Variant): boolean {
  const { kind, steps, textual } = variant
  const reached = (from: Found): Found[] =>
    find(from.value, steps.slice(from.path.length)).filter(
      ({ path }) => !isExcepted(variant, [...from.path, ...path]),
    )
  // A key that is repeated no times is not sent at all.
  if (kind !== 'missing' && !(kind === 'empty' && textual))
    return reached({ path: [], value: parts }).some(({ value }) => equal(variant.value, value, textual))
  const key = steps.at(-1)
  return find(parts, steps.slice(0, -1)).some(
    (parent) =>
      isObject(parent.value) &&
      (key === ANY_KEY || (typeof key === 'string' && !isExcepted(variant, [...parent.path, key]))) &&
      reached(parent).length === 0,
  )
}

/** A form with no fields has no body, and a key that appears once is a list of one to a path that leads into it. */
function asFields(parts: object, [root, key, item]: Path): object {
  if (key === undefined) return parts
  const asList = (value: unknown): unknown =>
    isHeaderRoot(root) && !isArray(value) ? splitHeader(String(value), ',') : toArray(value)
  const isIntoList = typeof item === 'number' || segmentCovers(item, 0)
  const fields = Object.entries(own(parts, root as string) ?? {})
  return {
    [root as string]: Object.fromEntries(
      fields.map(([name, value]) => [name, isIntoList ? asList(value) : value]),
    ),
  }
}

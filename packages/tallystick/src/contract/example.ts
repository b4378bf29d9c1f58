import { TallystickError } from './errors.ts'
import type { Fixture, Reply } from './fixture.ts'
import { askForTypenames } from './graphql/selection.ts'
import { encodeMessage } from './http/body.ts'
import { encodeFields } from './http/forms.ts'
import type { RequestMessage, ResponseMessage } from './http/message.ts'
import { label } from './identity.ts'
import { isArray, isObject, mapJson, own } from './json.ts'
import { type Path, pathCovers } from './paths.ts'
import { fillPath, parseRoute } from './routes/route.ts'
import { suggest } from './wording.ts'

/** The `error` that names each of a fixture's responses: `undefined` for its own, and then each of its errors. */
export function replyNames({ errors = {} }: Pick<Fixture, 'errors'>): (string | undefined)[] {
  return [undefined, ...Object.keys(errors)]
}

/** The fixture's own response, or the named error's under the fixture's `protocol`. */
export function replyOf(fixture: Fixture, error?: string): Reply & Pick<Fixture, 'protocol'> {
  if (error === undefined) return fixture
  const reply = own(fixture.errors, error) as Reply | undefined
  if (reply !== undefined) return fixture.protocol ? { ...reply, protocol: fixture.protocol } : reply
  const hint = suggest(error, Object.keys(fixture.errors ?? {}))
  throw new TallystickError(`${label(fixture)} has no error named \`${error}\`; ${hint}`)
}

/** `res` and `generated` as the one body that they describe. */
export function exampleBody({ res, generated }: Reply): unknown {
  if (res === undefined || generated === undefined) return res === undefined ? generated : res
  const merge = (key: string | number): unknown =>
    exampleBody({ res: own(res, key), generated: own(generated, key) })
  if (isArray(res) && isArray(generated)) {
    return Array.from({ length: Math.max(res.length, generated.length) }, (_, i) => merge(i))
  }
  if (!isObject(res) || !isObject(generated)) return res
  return Object.fromEntries(Object.keys({ ...res, ...generated }).map((key) => [key, merge(key)]))
}

/** A copy with each example that a path reaches edited. A `res` path also reaches into `generated`. */
export function editAt(fixture: Fixture, path: Path, edit: (example: unknown) => unknown): Fixture {
  const paths: Path[] = path[0] === 'res' ? [path, ['generated', ...path.slice(1)]] : [path]
  return mapJson(fixture, (example, at, descend) => {
    const ahead = paths.find((each) => pathCovers(each.slice(0, at.length), at))
    if (ahead === undefined || example === undefined) return example
    return ahead.length === at.length ? edit(example) : descend()
  }) as Fixture
}

export function exampleRequest(fixture: Fixture): RequestMessage {
  const route = fixture.route === undefined ? undefined : parseRoute(fixture.route)
  const query = encodeFields(fixture.query ?? {})
  return {
    method: route?.method ?? 'POST',
    path: route === undefined ? '/' : fillPath(route, fixture.params ?? {}),
    search: query === '' ? '' : `?${query}`,
    ...encodeMessage(fixture.headers, askForTypenames(fixture)),
  }
}

export function exampleResponse(reply: Reply): ResponseMessage {
  return { status: reply.status ?? 200, ...encodeMessage(reply.resHeaders, exampleBody(reply)) }
}

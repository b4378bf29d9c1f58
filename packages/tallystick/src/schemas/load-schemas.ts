import { resolve } from 'node:path'
import { inspect } from 'node:util'
import { orFail, TallystickError } from '../contract/errors.ts'
import { isObject } from '../contract/json.ts'
import { formatRoute, parsePattern } from '../contract/routes/pattern.ts'
import { keyOfRoute, parseRoute, type Route, routeKey } from '../contract/routes/route.ts'
import { nearest, suggest } from '../contract/wording.ts'
import { readDocument } from '../files/read-document.ts'
import { detectFormat } from '../formats/import-document.ts'
import { findRoute, pairRoutes, routeOfSegments } from '../traffic/pair-routes.ts'
import type { StandardSchema } from '../workspace/config.ts'
import type { LoadedFixture } from '../workspace/fixtures/load-fixtures.ts'
import type { Workspace } from '../workspace/open-workspace.ts'
import { type DocumentedOperation, readOperations } from '../workspace/read-operations.ts'
import { fromDocument } from './from-document.ts'
import { fromStandard } from './from-standard.ts'
import type { RouteSchemas, Schema } from './route-schemas.ts'

/** By the `route` of the fixtures, as they spell it. */
export type Schemas = ReadonlyMap<string | undefined, RouteSchemas>

const PARTS = ['query', 'req', 'res']

/**
 * The config's `schemas` for the fixtures' routes, or else those of its `api`, if any. `realRoutes` is for a caller that has
 * all the fixtures, and so can reject schemas that belong to no route.
 */
export async function loadSchemas(
  { root, config }: Workspace,
  fixtures: readonly LoadedFixture[],
  realRoutes?: readonly Route[],
): Promise<Schemas | undefined> {
  const schemas = config.schemas ?? (await ifOpenApi(config.api, root))
  if (schemas === undefined) return undefined
  const texts = fixtures.map(({ value }) => String((value as { route?: unknown }).route))
  const routes = mapOf(new Set(texts), parseRoute)
  if (typeof schemas !== 'string') {
    const read = typeof schemas === 'function' ? schemas : () => schemas
    return fromMap(await orFail("The config's schemas() failed", read), routes, realRoutes)
  }
  const paired = pairOperations(routes, await readOperations(resolve(root, schemas)))
  if (realRoutes && routes.size > 0 && paired.length === 0)
    throw new TallystickError(
      `No fixture's route is in ${schemas}. Do its paths, or its servers, lack a prefix?`,
    )
  const found = new Map<string, RouteSchemas>()
  for (const [text, { spellings, levels }] of paired) {
    const route = formatRoute(spellings[0])
    found.set(text, await orFail(`Cannot read ${route} in ${schemas}`, () => fromDocument(route, levels)))
  }
  return found
}

async function ifOpenApi(path: string | undefined, root: string): Promise<string | undefined> {
  if (path === undefined) return undefined
  const document = await readDocument(resolve(root, path), { onRepeat: (): void => {} })
  return detectFormat(document, path) === 'openapi' ? path : undefined
}

function pairOperations(
  routes: ReadonlyMap<string, Route>,
  operations: readonly DocumentedOperation[],
): [string, DocumentedOperation][] {
  const reals = operations.flatMap((operation) =>
    operation.spellings.map((route) => ({
      ...routeOfSegments(route.method, route.segments),
      route,
      documented: operation,
    })),
  )
  const calls = [...routes].map(([text, { method, path, segments }]) => ({
    ...routeOfSegments(method, segments),
    paths: new Set([path]),
    text,
  }))
  const byKey = new Map(reals.toReversed().map((real) => [routeKey(real.route), real]))
  const exact = calls.map((mock) => ({
    mock,
    real: byKey.get(keyOfRoute(mock.text) ?? '') ?? findRoute(mock, reals),
  }))
  // Only if the document has none of the routes may all of them stand under a prefix that it does not state.
  const pairs = exact.some(({ real }) => real) ? exact : pairRoutes(calls, [reals])
  return pairs.flatMap(({ mock, real }) => (real ? [[mock.text, real.documented]] : []))
}

async function fromMap(
  map: unknown,
  routes: ReadonlyMap<string, Route>,
  realRoutes?: readonly Route[],
): Promise<Schemas> {
  if (!isObject(map))
    throw new TallystickError(
      `The config's schemas() must return an object of route to schemas, not ${inspect(map)}.`,
    )
  const known = new Set([...routes.values(), ...(realRoutes ?? [])].map(routeKey))
  const converted = { input: new Map<unknown, Schema>(), output: new Map<unknown, Schema>() }
  const byKey = new Map<string, RouteSchemas>()
  for (const [route, entry] of Object.entries(map)) {
    const refuse = (problem: string): Error =>
      new TallystickError(`The config's schemas["${route}"]${problem}`)
    const { method, path } = parseRoute(route.trim()) ?? {}
    if (!method || !path) throw refuse(' needs a route such as "GET /users/:id" for its key.')
    const keys = parsePattern(method, path).map(routeKey)
    if (realRoutes && !keys.some((key) => known.has(key))) {
      const near = nearest(route, routes.keys())
      throw refuse(
        ` is for a route that no fixture has. ${near ? `Did you mean "${near}"?` : 'Add one, or remove it.'}`,
      )
    }
    const twin = keys.map((key) => byKey.get(key)).find(Boolean)
    if (twin) throw refuse(` is for the same route as "${twin.route}". Keep one.`)
    if (!isObject(entry) || '~standard' in entry)
      throw refuse(' must be an object such as { req: NewUser, res: User }.')

    const parts = new Map<string, Schema>()
    for (const [part, schema] of Object.entries(entry)) {
      if (!PARTS.includes(part)) throw refuse(` has no key \`${part}\`; ${suggest(part, PARTS)}`)
      if (typeof (schema as Partial<StandardSchema> | undefined)?.['~standard']?.validate !== 'function')
        throw refuse(
          `.${part} must be a Standard Schema, as zod 3.24, Valibot 1 and ArkType 2 make, not ${inspect(schema, { depth: -1 })}.`,
        )
      const io = part === 'res' ? 'output' : 'input'
      const read = (): Promise<Schema> => fromStandard(schema as StandardSchema, io)
      const made =
        converted[io].get(schema) ?? (await orFail(`Cannot read the \`${part}\` schema of ${route}`, read))
      converted[io].set(schema, made)
      parts.set(part, made)
    }
    const schemaOf: RouteSchemas['schemaOf'] = (part, _, status = 200) =>
      status < 300 ? parts.get(part) : undefined
    const onlyValidates = [...parts.values()].some(({ json }) => !json)
    for (const key of keys) byKey.set(key, { route, schemaOf, onlyValidates })
  }
  return mapOf(routes.keys(), (text) => byKey.get(routeKey(routes.get(text) as Route)))
}

/** The keys that have a value, each with it. */
function mapOf<T>(keys: Iterable<string>, valueFor: (key: string) => T | undefined): Map<string, T> {
  const entries = Array.from(keys, (key) => [key, valueFor(key)] as const)
  return new Map(entries.filter((entry): entry is [string, T] => entry[1] !== undefined))
}

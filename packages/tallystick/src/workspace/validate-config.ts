import * as v from 'valibot'
import { isObject } from '../contract/json.ts'
import { parseRoute } from '../contract/routes/route.ts'
import { suggest } from '../contract/wording.ts'
import { IGNORE_CODES } from '../diagnostics/catalogue.ts'
import { anyObject, findProblems, type Schema, strictObject } from '../files/schema.ts'

const isText = (value: unknown): value is string => typeof value === 'string' && value.trim() !== ''
const text = v.custom<string>(isText, 'must be a string that is not empty')

const ignoreEntry = v.pipe(
  options({
    fixture: text,
    error: text,
    code: v.picklist(
      IGNORE_CODES,
      ({ input }) => `is not a known code; ${suggest(String(input), IGNORE_CODES)}`,
    ),
    route: v.custom(
      (value) => isText(value) && parseRoute(value) !== undefined,
      'must be a route such as "GET /users/:id"',
    ),
    path: text,
    reason: text,
  }),
  v.check(({ reason }) => reason !== undefined, 'needs a reason'),
  v.check(
    ({ reason, ...subject }) => Object.values(subject).some((field) => field !== undefined),
    'would ignore everything. Give it a fixture, error, code, route or path',
  ),
)

const sideObject = v.pipe(
  v.custom(isObject, "must be a folder, or an object such as { dir: 'apps/web' }"),
  options({
    dir: text,
    name: text,
    runner: v.picklist(
      ['vitest', 'jest'],
      `must be 'vitest' or 'jest'; for any other runner, give a "command"`,
    ),
    args: v.array(v.string()),
    command: text,
    observe: v.boolean(),
  }),
  v.check(({ dir }) => dir !== undefined, 'needs a dir'),
  v.check(({ runner, command }) => !(runner && command), 'has both a runner and a command. Keep one'),
)

// A union would only say that no choice fits, and not which field is wrong.
const side = v.lazy((value) => (typeof value === 'string' ? text : sideObject))
const providers = v.pipe(v.array(side), v.nonEmpty('must name at least one API'))

const fields = options({
  fixtures: text,
  api: text,
  provider: v.lazy((value) => (Array.isArray(value) ? providers : side)),
  consumers: v.array(side),
  strict: v.boolean(),
  routes: v.custom(
    (value) => isText(value) || Array.isArray(value) || typeof value === 'function',
    "must be a list, a function that returns one, or an OpenAPI file's path",
  ),
  schemas: v.custom(
    (value) => isText(value) || isObject(value) || typeof value === 'function',
    "must be an object of route to schemas, a function that returns one, or an OpenAPI file's path",
  ),
  verify: options({
    states: anyObject,
    headers: v.union([anyObject, v.function()], 'must be an object, or a function that returns one'),
    unique: v.array(text),
    timeout: v.custom(
      (value) => typeof value === 'number' && value > 0,
      'must be a positive number of milliseconds',
    ),
    reset: v.function(),
  }),
  ignore: v.array(ignoreEntry),
})

const config = v.pipe(
  fields,
  v.check(({ api, provider }) => !(api && provider), 'has both an api and a provider. Keep one'),
  v.check(
    ({ api, schemas }) => !(api && schemas),
    'has both an api and schemas. An OpenAPI file under api gives the schemas too',
  ),
)

/** Everything that is wrong with a config, a sentence each. */
export function validateConfig(value: unknown): string[] {
  return findProblems(config, value).map(
    ({ path, message }) => `${path || 'The default export'} ${message}${message.endsWith('?') ? '' : '.'}`,
  )
}

/** An object with some of these keys, and no other. */
function options(entries: Record<string, Schema>) {
  return strictObject(
    Object.fromEntries(Object.entries(entries).map(([key, each]) => [key, v.optional(each)])),
  )
}

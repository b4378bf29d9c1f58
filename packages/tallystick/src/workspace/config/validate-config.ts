import { isObject } from '../../contract/json.ts'
import { parseRoute } from '../../contract/routes/route.ts'
import { suggest } from '../../contract/wording/nearest.ts'
import { IGNORE_CODES } from './finding-codes.ts'

/** Returns a sentence for each thing that is wrong with the value at a path. */
type Check = (value: unknown, path: string) => string[]

const isText = (value: unknown): value is string => typeof value === 'string' && value.trim() !== ''

function must(be: string, holds: (value: unknown) => boolean): Check {
  return (value, path) => (holds(value) ? [] : [`${path} must be ${be}.`])
}

function listOf(check: Check): Check {
  return (value, path) =>
    Array.isArray(value)
      ? value.flatMap((item, i) => check(item, `${path}[${i}]`))
      : [`${path} must be a list.`]
}

function objectOf(checks: Record<string, Check>): Check {
  return (value, path) => {
    if (!isObject(value)) return [`${path || 'The default export'} must be an object.`]
    return Object.entries(value).flatMap(([key, field]) => {
      const fieldPath = path ? `${path}.${key}` : key
      const check = Object.hasOwn(checks, key) ? checks[key] : undefined
      if (!check) return [`${fieldPath} is not a known key; ${suggest(key, Object.keys(checks))}`]
      return field === undefined ? [] : check(field, fieldPath)
    })
  }
}

const text = must('a string that is not empty', isText)
const flag = must('true or false', (value) => typeof value === 'boolean')
const object = must('an object', isObject)

const ignoreFields = objectOf({
  fixture: text,
  error: text,
  code: (value, path) =>
    IGNORE_CODES.some((code) => code === value)
      ? []
      : [`${path} is not a known code; ${suggest(String(value), IGNORE_CODES)}`],
  route: must(
    'a route such as "GET /users/:id"',
    (value) => isText(value) && parseRoute(value) !== undefined,
  ),
  path: text,
  reason: text,
})

const ignoreEntry: Check = (value, path) => {
  const problems = ignoreFields(value, path)
  if (problems.length > 0 || !isObject(value)) return problems
  const { reason, ...subject } = value
  if (reason === undefined) return [`${path} needs a reason.`]
  if (Object.values(subject).some((field) => field !== undefined)) return []
  return [`${path} would excuse everything. Give it a fixture, error, code, route or path.`]
}

const sideFields = objectOf({
  dir: text,
  name: text,
  runner: must(
    `'vitest' or 'jest'; for any other runner, give a "command"`,
    (value) => value === 'vitest' || value === 'jest',
  ),
  args: listOf(must('a string', (value) => typeof value === 'string')),
  command: text,
  observe: flag,
})

const side: Check = (value, path) => {
  if (typeof value === 'string') return text(value, path)
  if (!isObject(value)) return [`${path} must be a folder, or an object such as { dir: 'apps/web' }.`]
  const problems = sideFields(value, path)
  if (problems.length > 0) return problems
  if (value.dir === undefined) return [`${path} needs a dir.`]
  return value.runner && value.command ? [`${path} has both a runner and a command. Keep one.`] : []
}

const providers: Check = (value, path) => {
  if (!Array.isArray(value)) return side(value, path)
  return value.length > 0 ? listOf(side)(value, path) : [`${path} must name at least one API.`]
}

const config = objectOf({
  fixtures: text,
  provider: providers,
  consumers: listOf(side),
  strict: flag,
  routes: must(
    "a list, a function that returns one, or an OpenAPI file's path",
    (value) => isText(value) || Array.isArray(value) || typeof value === 'function',
  ),
  verify: objectOf({
    states: object,
    headers: must(
      'an object, or a function that returns one',
      (value) => isObject(value) || typeof value === 'function',
    ),
    unique: listOf(text),
    timeout: must('a positive number of milliseconds', (value) => typeof value === 'number' && value > 0),
    reset: must('a function', (value) => typeof value === 'function'),
  }),
  ignore: listOf(ignoreEntry),
})

/** Everything that is wrong with a config, a sentence each. */
export function validateConfig(value: unknown): string[] {
  return config(value, '')
}

import { createHash } from 'node:crypto'
import { exampleBody } from '../contract/example.ts'
import type { Fixture } from '../contract/fixture.ts'
import { groupBy } from '../contract/group-by.ts'
import { showRoute } from '../contract/identity.ts'
import { isObject, own } from '../contract/json.ts'
import { find, formatPath, type Path, parsePath, toAnyItem } from '../contract/paths.ts'
import { firstFew, plural } from '../contract/wording.ts'

/** What several fixtures' findings have in common. People are shown it once, and programs get every entry. */
export interface Cause {
  /** Equal for all that have this cause. */
  key: string
  /** A clause that is true of each of them, such as "`name` is now `displayName`". */
  summary: string
  /** Where this one shows. Default: at its path, on its route. None, for one that only follows from the others. */
  places?: Place[]
}

/** A path on a route, or a test in a file. */
type Place = { at: string; route: string; test?: undefined } | { at: string; test: string; route?: undefined }

/** A diagnostic, or a change to a fixture. */
interface Caused
  extends Partial<Record<'fixture' | 'file' | 'error' | 'route' | 'operation' | 'path', string>> {
  message: string
  status?: string
  location?: { file?: string | undefined; line?: number }
  cause?: Cause | undefined
}

/** Two causes are one if they have the same summary and `facts`. Those are hashed, since one may hold a credential. */
export function causeOf(summary: string, ...facts: unknown[]): Cause {
  const hash = createHash('sha256').update(JSON.stringify([summary, facts]))
  return { key: hash.digest('hex').slice(0, 16), summary }
}

/** The two names say enough, whichever record has them. */
export function causeOfRename(from: unknown, to: unknown, ...facts: unknown[]): Cause {
  return causeOf(`\`${String(from)}\` is now \`${String(to)}\``, ...facts)
}

/**
 * A finding of one field, which is the same wherever its record appears. `describe` gets the field's name.
 *
 * @example causeAt(fixture, { path: 'res.author.bio' }, (field) => `${field} may now be null`)
 */
export function causeAt(
  fixture: Fixture,
  { error, path = '' }: Pick<Caused, 'error' | 'path'>,
  describe: (field: string) => string,
  ...facts: unknown[]
): Cause {
  const steps = [...(error === undefined ? [] : ['errors', error]), ...(parsePath(path) ?? [path])]
  const last = steps.findLastIndex((step) => typeof step === 'string')
  const record = last === 0 ? [] : identifyRecord(fixture, steps.slice(0, last))
  return causeOf(describe(`\`${formatPath(steps.slice(last))}\``), record, ...facts)
}

/** Unrelated records often have the same one or two keys, such as `id` and `name`. */
const FEWEST_TELLING_KEYS = 3

/** Fixtures are data, so a record has no name. It is known by its keys, and a small one by its values too. */
function identifyRecord(fixture: Fixture, path: Path): unknown {
  const record = exampleAt(fixture, path) ?? exampleAt(fixture, toAnyItem(path))
  if (!isObject(record)) return [fixture.route, formatPath(path)]
  const keys = Object.keys(record).sort()
  const part = path[path[0] === 'errors' ? 2 : 0]
  return [part, keys.length < FEWEST_TELLING_KEYS ? keys.map((key) => [key, record[key]]) : keys]
}

/** The first example that a path reaches. It may lead into an error or a `given`. */
export function exampleAt(fixture: Fixture, path: Path): unknown {
  const [root, name] = path
  const inner = (root === 'errors' || root === 'given') && own(fixture[root], String(name))
  if (isObject(inner)) return exampleAt(inner, path.slice(2))
  return find({ ...fixture, res: exampleBody(fixture) }, path)[0]?.value
}

/** What to show together, in the order of each group's first. Within one fixture or test, only what follows from another is grouped. */
export function groupByCause<T extends Caused>(items: readonly T[]): [T, ...T[]][] {
  const keyOf = ({ cause, status }: T): string => `${cause?.key} ${status}`
  const causes = groupBy(
    items.filter(({ cause }) => cause),
    keyOf,
  )
  const isOne = (group: T[]): boolean => isShared(group) || (group.some(follows) && !group.every(follows))
  const shared = new Set([...causes].flatMap(([key, group]) => (isOne(group) ? key : [])))
  // A mutant of `drift` may be two holes, with one message.
  const keyOfOwn = (each: T): unknown =>
    each.cause ? JSON.stringify([keyOf(each), each.path, each.message, each.location]) : each
  return [...groupBy(items, (each) => (shared.has(keyOf(each)) ? keyOf(each) : keyOfOwn(each))).values()]
}

function follows({ cause }: Caused): boolean {
  return cause?.places?.length === 0
}

/** Whether a group needs a summary, because its first does not say all: it is about several fixtures, routes, tests or renamed paths. */
export function isShared(group: readonly Caused[]): boolean {
  const subjectOf = (each: Caused): string =>
    each.fixture ? `${each.fixture} ${each.file}` : showRoute(each) || each.message
  const leading = group.filter((each) => !follows(each))
  return (leading.length < group.length ? leading.length : new Set(leading.map(subjectOf)).size) > 1
}

/** A field that changed in the API changed in its schema too. So a `schema-mismatch` joins a failure at that field, or with its summary. */
export function traceSchemas<T extends Caused & { code: string; side?: string }>(all: readonly T[]): T[] {
  const keysOf = (each: T): string[] => placesOf(each).map(({ route, at }) => `${route} ${at}`)
  const failures = all.filter(({ code, status }) => !status && ['failing', 'drifted'].includes(code))
  const byPlace = new Map(failures.flatMap((each) => keysOf(each).map((key) => [key, each.cause])))
  const bySummary = new Map(failures.map(({ cause }) => [cause?.summary, cause]))
  return all.map((each) => {
    if (each.code !== 'schema-mismatch' || each.status) return each
    // One that has a `side` is about a mock or a client's request, which must be fixed by hand.
    const here = each.side ? undefined : byPlace.get(keysOf(each)[0] ?? '')
    const cause = here ?? bySummary.get(each.cause?.summary)
    return cause ? { ...each, cause: { ...cause, places: here ? [] : each.cause?.places } } : each
  })
}

const MOST_LISTED = 8

/** A shared cause's headline, and then where it shows. The paths tell a reader which records are meant. */
export function describeCause(group: readonly Caused[]): [headline: string, ...places: string[]] {
  const places = group.flatMap(placesOf)
  const routes = [...new Set(places.flatMap(({ route }) => route ?? []))]
  const tests = places.flatMap(({ test }) => (test === undefined ? [] : `"${test}"`))
  const [on, names, noun, at] =
    routes.length > 0 ? ['on', routes, 'route', 'path'] : ['in', tests, 'test', 'file']
  const spots = places.map((each) => each.at)
  const handlers = group.map(({ location }) => (location?.line ? `${location.file}:${location.line}` : ''))
  return [
    `${group[0]?.cause?.summary}, ${on} ${names.length.toLocaleString('en')} ${plural(names.length, noun)}`,
    ...listLine(noun, names),
    ...listLine(at, spots),
    ...listLine('handler', handlers),
  ]
}

function placesOf({ cause, fixture = '', error, path, route, operation }: Caused): Place[] {
  const at = [error && `errors.${error}`, path].filter(Boolean).join('.')
  const places = cause?.places ?? [{ at, route: showRoute({ route, operation }) || fixture }]
  return places.map((each) => ({ ...each, at: each.at.replace(/\[\d+\]/g, '[*]') }))
}

function listLine(noun: string, texts: readonly string[]): string[] {
  const all = [...new Set(texts)].filter(Boolean)
  const listed = all.length > MOST_LISTED + 1 ? firstFew(all, MOST_LISTED) : all
  return all.length > 0 ? [`${plural(all.length, noun)}: ${listed.join(', ')}`] : []
}

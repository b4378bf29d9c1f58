import { kindOf } from '../../contract/compile/compile-message.ts'
import { indexRules, type PlacedRule, placeRules, rulesBelow } from '../../contract/compile/expectation.ts'
import { exampleBody } from '../../contract/example.ts'
import type { Fixture } from '../../contract/fixture.ts'
import { isArray, isObject, own } from '../../contract/json.ts'
import { ANY_ITEM, ANY_KEY, type Found, formatPath, type Path } from '../../contract/paths.ts'
import { streamOf, UNNAMED } from '../../contract/streams/format.ts'
import type { Tampering } from '../../runners/probe/tamper.ts'

/** What one mutant changes: one value, or the same one in every item. */
export interface Site {
  /** An event's `name`, and its id or data that is `text`, can have another value and no other type. */
  kind: 'rename' | 'retype' | 'name' | 'text'
  path: Path
  places: Found[]
  /** Set in a stream. A server-sent event is changed along with the others of its name. */
  events?: Tampering['events']
}

type Root = 'query' | 'req' | 'res'

/** The keys that can be renamed and the leaves that can be retyped, in the order in which they are written. */
export function findSites(fixture: Fixture, root: Root): Site[] {
  const body = root === 'res' ? exampleBody(fixture) : fixture[root]
  const encoding =
    root === 'query' ? 'form' : kindOf(fixture[root === 'req' ? 'headers' : 'resHeaders'], body)
  // The keys of `{ base64 }` and of a file are our notation, and are never sent.
  if (body === undefined || body === '' || (isObject(body) && ['text', 'other'].includes(encoding))) return []
  const isFile = (path: Path): boolean => encoding === 'multipart' && path.length > 1
  const sites = new Map<string, Site>()
  const stream = root === 'res' ? streamOf(fixture) : undefined

  function add(kind: Site['kind'], path: Path, place: Found): void {
    const id = `${kind} ${formatPath(path)}`
    const name = stream === 'sse' ? nameOf(own(body, place.path[1] as number)) : undefined
    const site = sites.get(id) ?? { kind, path, places: [], ...(stream && { events: { name } }) }
    site.places.push(place)
    sites.set(id, site)
  }

  function visit(path: Path, place: Found, rules: readonly PlacedRule[]): void {
    const { value } = place
    const depth = path.length
    const child = (key: string | number, inner: unknown): Found => ({
      path: [...place.path, key],
      value: inner,
    })
    const index = indexRules(rules, depth)
    if (stream === 'sse' && depth === 1 && isArray(value)) {
      const names = value.map(nameOf)
      const texts = value.map((event, i) => (typeof own(event, 'data') === 'string' ? names[i] : undefined))
      for (const [i, event] of value.entries()) {
        const item = new Set(names).size === 1 ? ANY_ITEM : names.indexOf(names[i] as string)
        const data = { path: [root, i, 'data'], value: own(event, 'data') }
        if (typeof data.value === 'string') add('text', [root, texts.indexOf(names[i]), 'data'], data)
        else visit([root, item, 'data'], data, indexRules(index.below(i), 2).below('data'))
        if (names[i] !== UNNAMED)
          add('name', [root, item, 'event'], { path: [root, i, 'event'], value: names[i] })
        const id = { path: [root, i, 'id'], value: own(event, 'id') }
        if (id.value !== undefined) add('text', [root, item, 'id'], id)
      }
    } else if (isArray(value)) {
      for (const [i, item] of value.entries()) visit([...path, ANY_ITEM], child(i, item), index.below(i))
    } else if (isObject(value) && !isFile(path)) {
      for (const [key, inner] of Object.entries(value)) {
        const isFree = index.names(ANY_KEY) && !index.names(key)
        const below = index.below(key)
        const isOptional = below.find((placed) => placed.path.length === depth + 1)?.rule.optional
        if (!isFree && !isOptional) add('rename', [...path, key], child(key, inner))
        visit([...path, isFree ? ANY_KEY : key], child(key, inner), below)
      }
    } else if (root !== 'query') add('retype', path, place)
  }

  const rules = placeRules(fixture.rules).filter(({ rule }) => !rule.absent)
  visit([root], { path: [root], value: body }, rulesBelow(rules, 0, root))
  return [...sites.values()]
}

function nameOf(event: unknown): string {
  return String(own(event, 'event') ?? UNNAMED)
}

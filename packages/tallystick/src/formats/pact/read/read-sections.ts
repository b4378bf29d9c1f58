import { isObject, own } from '../../../contract/json.ts'
import type { Path } from '../../../contract/paths/path.ts'
import { parsePactPath } from '../pact-path.ts'
import type { Warn } from './rules/pact-rule.ts'

/** What a fixture calls one side's body and headers. */
export interface Side {
  body: 'req' | 'res'
  headers: 'headers' | 'resHeaders'
}

export interface Entry {
  path: Path
  value: unknown
}

const FLAT_KEY = /^\$\.(body|headers?|query|path|status)(?=$|[.[])(.*)$/s

/** The entries of `matchingRules` or `generators`, whether flat as in version 2, or by section. */
export function readSections(sections: unknown, side: Side, query: unknown, warn: Warn): Entry[] {
  const entry = (section: string, key: string, value: unknown): Entry[] => {
    const path = pathOf(section, key, side, query)
    if (path === undefined)
      warn(`the rule or generator at \`${section} ${key}\` is left out: its path cannot be read`)
    return path === undefined ? [] : [{ path, value }]
  }
  return Object.entries(isObject(sections) ? sections : {}).flatMap(([name, content]) => {
    const [, section, rest = ''] = FLAT_KEY.exec(name) ?? []
    if (section === 'body') return entry(section, `$${rest}`, content)
    if (section !== undefined) return entry(section, rest.replace(/^\./, ''), content)
    if (!isObject(content)) return entry(name, '?', undefined)
    if (Object.keys(content).length === 0) return []
    if (name === 'path' || name === 'status') return entry(name, '', content.$ ?? content[''] ?? content)
    return Object.entries(content).flatMap(([key, value]) => entry(name, key, value))
  })
}

function pathOf(section: string, key: string, side: Side, query: unknown): Path | undefined {
  if (section === 'path' || section === 'status') return [section]
  const steps = parsePactPath(key)
  if (section === 'body' || section === 'content') return steps && [side.body, ...steps]
  if (section === 'query')
    return own(query, key) === undefined ? steps && ['query', ...steps] : ['query', key]
  if (section !== 'header' && section !== 'headers') return undefined
  const [name, ...rest] = /^[\w.-]+$/.test(key) ? [key] : (steps ?? [])
  return name === undefined
    ? undefined
    : [side.headers, typeof name === 'string' ? name.toLowerCase() : name, ...rest]
}

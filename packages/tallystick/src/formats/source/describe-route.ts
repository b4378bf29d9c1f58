import type { Fixture } from '../../contract/fixture.ts'
import { parseRoute, type RouteSegment } from '../../contract/routes/route.ts'
import { singular, wordsOf } from './words-of.ts'

/** Segments that say where an API is mounted, and nothing of what a route does. */
const MOUNT = /^(api|apis|rest|v?\d[\d.]*|v\d+[a-z]+\d*)$/i
const VERSION = /^v\d/i
const UUID = /[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}/gi
const ID = new RegExp(`^(\\d+|${UUID.source})$`, 'i')
const EXTENSION = /\.(json|xml|html?|php|aspx?|cgi)$/i
const VERBS: Record<string, string> = { PUT: 'update', PATCH: 'update' }
const ACTIONS = new Set(
  `accept activate add approve authenticate authorize cancel check confirm create delete disable enable find follow
  get list login logout publish refresh register reject remove reset retry revoke search send set sign signin
  signout signup start stop submit subscribe sync update upload validate verify`.split(/\s+/),
)

interface Noun {
  words: string[]
  /** A parameter or an id follows, so the route is about one of these. */
  isOne: boolean
}

/** Words for a route's area and for what it does: `GET /api/users/:id/orders` is `users`, `list user orders`. */
export function describeRoute({ route: text = '', status }: Fixture): { area: string[]; action: string[] } {
  const { method = 'GET', segments = [] } = parseRoute(text) ?? {}
  const nouns = nounsOf(segments)
  const { words, isOne } = nouns.at(-1) ?? { words: ['root'], isOne: false }
  const area = nouns[0]?.words ?? words
  const parent = nouns.at(-2)
  const owner = parent ? one(parent.words).filter((word) => !words.includes(word)) : []
  const isMany = !isOne && one(words).at(-1) !== words.at(-1)

  if (ACTIONS.has(words[0] as string) && (method === 'GET' || method === 'POST')) {
    return { area, action: parent?.isOne ? [...words, ...owner] : words }
  }
  if (method === 'GET' && isMany) return { area, action: ['list', ...owner, ...words] }
  if (method === 'POST' && (isMany || status === 201))
    return { area, action: ['create', ...owner, ...one(words)] }
  return { area, action: [...wordsOf(VERBS[method] ?? method), ...owner, ...(isOne ? one(words) : words)] }
}

function nounsOf(all: readonly RouteSegment[]): Noun[] {
  // What stands before a version is a base path, as in `/billing/v2/invoices`.
  const version = all.slice(0, -1).findIndex(({ text }) => VERSION.test(text) && MOUNT.test(text))
  const segments = all.slice(version < 3 ? version + 1 : 0)
  return segments.flatMap(({ param, text }, i): Noun[] => {
    const words = MOUNT.test(text) ? [] : wordsOf(text.replace(EXTENSION, '').replace(UUID, ''))
    const next = segments[i + 1]
    const isOne =
      param === undefined && next !== undefined && (next.param !== undefined || ID.test(next.text))
    return words.length > 0 ? [{ words, isOne }] : []
  })
}

function one(words: readonly string[]): string[] {
  return words.map((word, i) => (i === words.length - 1 ? singular(word) : word))
}

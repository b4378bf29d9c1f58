import type { Fixture } from '../../contract/fixture.ts'
import { parseRoute } from '../../contract/route.ts'
import { singular, wordsOf } from './words-of.ts'

/** Segments that say where an API is mounted, and nothing of what a route does. */
const MOUNT = /^(api|apis|rest|v?\d[\d.]*|v\d+[a-z]+\d*)$/i
const VERBS: Record<string, string> = { PUT: 'update', PATCH: 'update' }
const ACTIONS = new Set(
  `accept activate add approve authenticate authorize cancel check confirm create delete disable enable find follow
  get list login logout publish refresh register reject remove reset retry revoke search send set sign signin
  signout signup start stop submit subscribe sync update upload validate verify`.split(/\s+/),
)

interface Noun {
  words: string[]
  /** A parameter follows, so the route is about one of these. */
  isOne: boolean
}

/** Words for a route's area and for what it does: `GET /api/users/:id/orders` is `users`, `list user orders`. */
export function describeRoute({ route: text = '', status }: Fixture): { area: string[]; action: string[] } {
  const { method = 'GET', segments = [] } = parseRoute(text) ?? {}
  const nouns = segments.flatMap(({ param, text }, i): Noun[] => {
    const words = MOUNT.test(text) ? [] : wordsOf(text.replace(/\.(json|xml|html?|php|aspx?)$/i, ''))
    const isOne = param === undefined && segments[i + 1]?.param !== undefined
    return words.length > 0 ? [{ words, isOne }] : []
  })
  const { words, isOne } = nouns.at(-1) ?? { words: ['root'], isOne: false }
  const area = nouns[0]?.words ?? words
  const parent = nouns.at(-2)
  const owner = parent ? one(parent.words) : []
  const isMany = !isOne && one(words).at(-1) !== words.at(-1)

  if (ACTIONS.has(words[0] as string) && (method === 'GET' || method === 'POST')) {
    return { area, action: parent?.isOne ? [...words, ...owner] : words }
  }
  if (method === 'GET' && isMany) return { area, action: ['list', ...owner, ...words] }
  if (method === 'POST' && (isMany || status === 201))
    return { area, action: ['create', ...owner, ...one(words)] }
  return { area, action: [...wordsOf(VERBS[method] ?? method), ...owner, ...(isOne ? one(words) : words)] }
}

function one(words: readonly string[]): string[] {
  return words.map((word, i) => (i === words.length - 1 ? singular(word) : word))
}

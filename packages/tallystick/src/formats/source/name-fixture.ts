import type { Fixture } from '../../contract/fixture.ts'
import { parseRoute, type RouteSegment } from '../../contract/routes/route.ts'
import { camelCase, singular, wordsOf } from '../../contract/words.ts'
import { statusText } from '../status-text.ts'

export interface FixtureName {
  exportName: string
  /** `<area>/<action>.fixture`, with no extension. */
  path: string
}

const LONGEST_NAME = 56
/** Windows keeps these for devices, under any extension. The loader takes `dist` for a build's copy. */
const RESERVED = /^(con|prn|aux|nul|com\d|lpt\d|dist)$/

/** Gives each fixture an export name and a path that is not taken, even where case is ignored. */
export function createNamer(
  taken: readonly Partial<FixtureName>[] = [],
): (fixture: Fixture, title?: string) => FixtureName {
  const [claimExport, claimPath] = [createClaim(''), createClaim('-')]
  for (const { exportName, path } of taken) {
    if (exportName) claimExport(exportName.replace(/Fixture$/, ''))
    if (path) claimPath(path.replace(/\.fixture$/i, ''))
  }

  return (fixture, title = '') => {
    const { area, action } = describeRoute(fixture)
    // An operation's id is a name already. A sentence makes a worse one than the route does.
    const id = isSentence(title) ? [] : wordsOf(title)
    const stem = /^\p{L}/u.test(id[0] ?? '') ? id : action
    const words = shorten([...stem, ...describeVariant(fixture, stem)])

    return {
      exportName: `${claimExport(camelCase(words))}Fixture`,
      path: `${claimPath(`${fileName(shorten(area))}/${fileName(withoutArea(words, area))}`)}.fixture`,
    }
  }
}

/** The folder says the area already: `pets/find-by-status`. Only the whole of it goes, and never the verb, so `sign-in` stays. */
function withoutArea(words: readonly string[], area: readonly string[]): string[] {
  const at = words.findIndex(
    (_, start) => start > 0 && area.every((word, i) => singular(word) === singular(words[start + i] ?? '')),
  )
  const own = at === -1 ? [...words] : words.toSpliced(at, area.length)
  // Else `getPets` and `getPet` would ask for one file.
  const getsMany = own.join() === 'get' && words.some((word) => word !== singular(word))
  return getsMany ? ['list'] : own
}

/** Numbers a name that is taken. */
export function createClaim(separator: string): (name: string) => string {
  const lastNumbers = new Map<string, number>()
  const fold = (name: string): string => name.toUpperCase().normalize('NFC')
  return (name) => {
    let [free, number] = [name, lastNumbers.get(fold(name)) ?? 1]
    while (lastNumbers.has(fold(free))) free = `${name}${separator}${++number}`
    lastNumbers.set(fold(free), 1).set(fold(name), number)
    return free
  }
}

/** As many whole words as fit. */
function shorten([first = '', ...rest]: readonly string[]): string[] {
  let length = first.length
  const fitting = rest.filter((word) => {
    length += word.length + 1
    return length <= LONGEST_NAME
  })
  return [first.slice(0, LONGEST_NAME), ...fitting]
}

function fileName(words: readonly string[]): string {
  const name = words.join('-')
  return RESERVED.test(name) ? `${name}-api` : name
}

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
  // The part before a version is a base path, as in `/billing/v2/invoices`.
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

const MOST_WORDS = 5
const FILLER = new Set(
  'a an and are be for has is of request retrieve that the there to where which with'.split(' '),
)

/** Words for what sets a named fixture apart from the others on its route. None of them repeats `stem`. */
function describeVariant({ name, status = 200, given = {} }: Fixture, stem: readonly string[]): string[] {
  if (name === undefined) return []
  // A sentence tells of the request, which is often the same for the success.
  if (status >= 400 && isSentence(name)) return wordsOf(statusText(status))
  const known = new Set(stem.map(singular))
  const fresh = (text: string): string[] =>
    wordsOf(text).filter((word) => !FILLER.has(word) && !known.has(singular(word)))
  const states = Object.values(given).filter((state) => typeof state === 'string')
  const [words = []] = [name, ...states].map(fresh).filter(({ length }) => length > 0)
  return words.slice(0, MOST_WORDS)
}

/** Nine characters on end in a script that is written without spaces. */
const UNSPACED = /[\p{scx=Han}\p{scx=Hiragana}\p{scx=Katakana}\p{scx=Thai}]{9}/u

/** Whether text is prose, such as an interaction's description, and not a name, such as an operation's id. */
export function isSentence(text: string): boolean {
  return /\s/.test(text) || UNSPACED.test(text)
}

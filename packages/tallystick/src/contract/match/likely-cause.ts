import { isArray, isObject, own } from '../json.ts'
import { find } from '../paths/find.ts'
import { formatPath, type Path } from '../paths/path.ts'
import { matchPath, splitPath } from '../routes/route.ts'
import { decodeSegment } from '../routes/segment.ts'
import { nearest } from '../wording/nearest.ts'
import type { Fault } from './fault.ts'

type FaultOf<Kind> = Extract<Fault, { kind: Kind }>

const MOST_KEYS_SHOWN = 8
const MOST_VALUES_SEARCHED = 200

/** What the message has in place of a missing key: a respelling, the key in another place, or other keys. */
export function insteadOfKey(
  { at, parent, known }: FaultOf<'missing'>,
  body: unknown,
  example: unknown,
): string | undefined {
  const key = String(at.at(-1))
  const strangers = Object.keys(parent).filter((each) => !known.keys?.has(each))
  const respelt = nearest(key, strangers.slice(0, MOST_VALUES_SEARCHED))
  if (respelt !== undefined) return `\`${respelt}\``
  if (at[0] !== 'req' && at[0] !== 'res' && at[0] !== 'query') return undefined

  const moved =
    at[0] === 'query' || at.some(Number.isInteger)
      ? undefined
      : findStrayKey(body, example, key, at.slice(0, 1))
  if (moved !== undefined) return `\`${formatPath(moved)}\``
  const names = strangers.slice(0, MOST_KEYS_SHOWN).map((each) => `\`${each}\``)
  if (strangers.length > MOST_KEYS_SHOWN) names.push('…')
  return names.length === 0 ? undefined : `${names.join(', ')} there`
}

/** A key that the fixture expects where it stands, such as another object's `id`, has not moved there. */
function findStrayKey(body: unknown, example: unknown, key: string, root: Path): Path | undefined {
  const queue: [unknown, Path][] = [[body, root]]
  for (const [value, path] of queue) {
    const isStray = own(value, key) !== undefined && find(example, [...path.slice(1), key]).length === 0
    if (isStray) return [...path, key]
    const children = isObject(value) ? Object.entries(value) : isArray(value) ? [[0, value[0]] as const] : []
    for (const [step, child] of children)
      if (queue.length < MOST_VALUES_SEARCHED) queue.push([child, [...path, step]])
  }
  return undefined
}

export function nearMissOfValue({ expected, actual }: Fault): string | undefined {
  if (typeof expected !== 'string' || typeof actual !== 'string') return undefined
  if (expected.toLowerCase() === actual.toLowerCase()) return 'they differ only in case'
  if (expected.trim() === actual.trim()) return 'they differ only in white space at the ends'
  if (expected.normalize() === actual.normalize()) return 'they differ only in how accents are encoded'
  if (expected.length < 100) return undefined
  let same = 0
  while (expected[same] === actual[same]) same++
  return `they first differ at character ${same + 1}`
}

export function nearMissOfRoute({
  route,
  method,
  path,
}: Pick<FaultOf<'route'>, 'route' | 'method' | 'path'>): string | undefined {
  const fits = (parts: string[], candidate = route): boolean => matchPath(candidate, parts) !== undefined
  const parts = splitPath(path)
  if (fits(parts)) return 'only the method differs'
  if (method !== route.method) return undefined
  if (fits([...parts, '']) || (parts.at(-1) === '' && fits(parts.slice(0, -1))))
    return 'only a trailing slash differs'
  const fitsOnce = (respell: (text: string) => string): boolean =>
    fits(parts.map(respell), {
      ...route,
      segments: route.segments.map((segment) => ({ ...segment, text: respell(segment.text) })),
    })
  if (fitsOnce((text) => text.toLowerCase())) return 'the paths differ only in case'
  if (fitsOnce((text) => decodeSegment(text).replaceAll('%', '%25')))
    return 'the paths differ only in percent-encoding, which servers do not undo before routing'
  const extra = parts.length - route.segments.length
  if (extra > 0 && fits(parts.slice(extra)))
    return `the path has the prefix \`/${parts.slice(0, extra).join('/')}\``
  return undefined
}

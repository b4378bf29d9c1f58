import { isCredential, looksRandom } from '../../../contract/credentials/is-credential.ts'
import { setOwn } from '../../../contract/json.ts'
import { splitPath } from '../../../contract/routes/route.ts'
import { decodeSegment } from '../../../contract/routes/segment.ts'
import { singular } from '../../source/words-of.ts'
import type { Entry } from '../read/read-entry.ts'
import { Loose } from './loose.ts'
import { looksLikeId } from './made-up.ts'
import { PLACEHOLDER, type Secrets } from './secrets.ts'

export interface MarkedRoute {
  route: string
  params: Record<string, string | Loose>
}

/** A parameter of a router's pattern, and the literal text that follows it in its segment. */
export interface Declared {
  name: string
  suffix: string
}

interface Parameter {
  name?: string
  example: string | Loose
  suffix: string
}

/** An entry's route, with a parameter for each id, each credential and each declared parameter in its path. */
export function toRoute(
  { method, url }: Pick<Entry, 'method' | 'url'>,
  secrets: Secrets,
  declared: readonly (Declared | undefined)[] = [],
): MarkedRoute {
  secrets.learnFromLinks(url.pathname)
  const segments = splitPath(url.pathname)
  const found = segments.map((segment, i) => {
    const [guess, known] = [findParameter(segment, segments[i - 1] ?? '', secrets), declared[i]]
    return known ? asDeclared(segment, known, guess, secrets) : guess
  })
  const reserved = declared.map((known) => known?.name)
  const last = found.findLastIndex((parameter) => parameter !== undefined)
  const params: MarkedRoute['params'] = {}
  const path = found.map((parameter, i) => {
    if (parameter === undefined) return escapeLiteral(segments[i] as string)
    const owner = i === last || found[i - 1] ? undefined : ownerIn(segments[i - 1] ?? '')
    const stem = parameter.example instanceof Loose ? 'token' : owner ? `${owner}Id` : 'id'
    const wanted = parameter.name ?? stem
    const isTaken = Object.hasOwn(params, wanted) || (!parameter.name && reserved.includes(wanted))
    const name = isTaken ? `${wanted}${i + 1}` : wanted
    setOwn(params, name, parameter.example)
    return `:${name}${parameter.suffix}`
  })
  return { route: `${method} /${path.join('/')}`, params }
}

function asDeclared(
  written: string,
  { name, suffix }: Declared,
  guess: Parameter | undefined,
  secrets: Secrets,
): Parameter {
  const example = decodeSegment(written.slice(0, written.length - suffix.length))
  if (isCredential(secrets.secrecyOf(name), name, example)) {
    secrets.learn(example)
    return { name, example: new Loose(PLACEHOLDER), suffix }
  }
  return guess?.example instanceof Loose ? { ...guess, name } : { name, example, suffix }
}

function findParameter(written: string, previous: string, secrets: Secrets): Parameter | undefined {
  const segment = decodeSegment(written)
  if (looksRandom(segment) && secrets.secrecyOf(previous) === 'all') secrets.learn(segment)
  const scrubbed = secrets.scrub(segment).replace(/^bot\d+:[\w-]{30,}$/, PLACEHOLDER)
  if (scrubbed !== segment) return { example: new Loose(scrubbed), suffix: '' }
  const suffix = /(\.[a-z]{2,5}|:[a-zA-Z]+)$/.exec(written)?.[0] ?? ''
  const example = segment.slice(0, segment.length - suffix.length)
  const isVersion = /^(api|rest|v|version)?$/.test(previous) && /^\d$/.test(segment)
  return looksLikeId(example) && !example.includes('.') && !isVersion ? { example, suffix } : undefined
}

function ownerIn(collection: string): string | undefined {
  if (!/^[a-z][\w-]*$/i.test(collection)) return undefined
  return singular(collection).replace(/[-_]+(.?)/g, (_, letter: string) => letter.toUpperCase())
}

/** Only what a route would read as something else is encoded, so `/café` stays readable. */
function escapeLiteral(segment: string): string {
  return segment.replace(/^:|[/?#\s\p{Cc}]/gu, encodeURIComponent)
}

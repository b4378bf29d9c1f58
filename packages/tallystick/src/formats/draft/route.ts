import { looksLikeId } from '../../contract/credentials/is-credential.ts'
import type { Redactor } from '../../contract/credentials/redactor.ts'
import { setOwn } from '../../contract/json.ts'
import { matchPattern, toParamName } from '../../contract/routes/pattern.ts'
import { type RouteSegment, splitPath } from '../../contract/routes/route.ts'
import { decodeSegment } from '../../contract/routes/segment.ts'
import { singular } from '../../contract/words.ts'
import type { Exchange } from '../../traffic/exchange.ts'
import { Loose } from './loose.ts'

interface Parameter {
  name: string | undefined
  example: string | Loose
  /** The literal text that follows it in its segment. */
  suffix: string
}

/** An exchange's route, with a parameter for each id, each credential and each parameter of the router's own pattern. */
export function draftRoute(
  { request: { method, path }, pattern }: Exchange,
  redactor: Redactor,
): { route: string; params: Record<string, string | Loose> } {
  const segments = splitPath(path)
  const declared = (pattern !== undefined && matchPattern(pattern, segments)) || []
  const found = redactor
    .segments(path, pattern)
    .map((redacted, i) => findParameter(segments[i] as string, redacted, segments[i - 1] ?? '', declared[i]))
  const last = found.findLastIndex((parameter) => parameter !== undefined)
  const params: Record<string, string | Loose> = {}
  const written = found.map((parameter, i) => {
    if (parameter === undefined) return escapeLiteral(segments[i] as string)
    const owner = i === last || found[i - 1] ? undefined : ownerIn(segments[i - 1] ?? '')
    const wanted =
      parameter.name ?? (parameter.example instanceof Loose ? 'token' : owner ? `${owner}Id` : 'id')
    const isReserved = !parameter.name && found.some((other) => other?.name === wanted)
    const name = isReserved || Object.hasOwn(params, wanted) ? `${wanted}${i + 1}` : wanted
    setOwn(params, name, parameter.example)
    return `:${name}${parameter.suffix}`
  })
  return { route: `${method} /${written.join('/')}`, params }
}

function findParameter(
  written: string,
  redacted: string,
  previous: string,
  declared: RouteSegment | undefined,
): Parameter | undefined {
  const { param = '*', text = '', inner } = declared ?? {}
  const name = param === '*' || written === '' ? undefined : toParamName(param)
  const segment = decodeSegment(written)
  if (redacted !== segment) return { name, example: new Loose(redacted), suffix: '' }
  const guessed = /(\.[a-z]{2,5}|:[a-zA-Z]+)$/.exec(written)?.[0] ?? ''
  const suffix = name === undefined ? guessed : !inner && written.endsWith(text) ? text : ''
  const example = decodeSegment(written.slice(0, written.length - suffix.length))
  const isVersion = /^(api|rest|v|version)?$/.test(previous) && /^\d$/.test(segment)
  const isId = looksLikeId(example) && !example.includes('.') && !isVersion
  return name !== undefined || isId ? { name, example, suffix } : undefined
}

function ownerIn(collection: string): string | undefined {
  if (!/^[a-z][\w-]*$/i.test(collection)) return undefined
  return singular(collection).replace(/[-_]+(.?)/g, (_, letter: string) => letter.toUpperCase())
}

/** Only what a route would read as something else is encoded, so `/café` stays readable. */
function escapeLiteral(segment: string): string {
  return segment.replace(/^:|[/?#\s\p{Cc}]/gu, encodeURIComponent)
}

import { looksLikeId, looksLikeKey } from '../../contract/credentials/is-credential.ts'
import { splitPath } from '../../contract/routes/route.ts'

/** A path's segments in lower case, with `undefined` for each that is a parameter's value. */
export type Template = readonly (string | undefined)[]

export const VERSION = /^v\d+([._]\d+|(alpha|beta)\d*)?$/i
const PARAMETER = /(?<=^|[/{.-])[:*]\w+(\(.*?\))?|\{\w+\}/g

/**
 * A segment is literal if the pattern that took the request spells it out. That reads every router's syntax, and
 * regular expressions, without parsing any. With no pattern, a segment is literal unless it looks like a value.
 */
export function templateOf(path: string, pattern?: string): Template {
  const bare = pattern?.replace(/^\w+:\/\/[^/]*|\\/g, '').replace(PARAMETER, '')
  const words = bare === undefined ? undefined : new Set(bare.toLowerCase().split(/[/*?+^$|(){}[\]]+|\.[*+]/))
  return segmentsOf(path).map((segment) => {
    const word = segment.toLowerCase()
    const isSpelled = words ? words.has(word) || words.has(encodeURI(word).toLowerCase()) : !isValue(segment)
    // Express gives a mounted router's path with the values filled in.
    return isSpelled && !looksLikeId(segment) ? word : undefined
  })
}

export function segmentsOf(path: string): string[] {
  return splitPath(path).filter((segment) => segment !== '')
}

/** Whether nobody would name a route so. */
export function isValue(segment: string): boolean {
  if (VERSION.test(segment) || /^(oauth\d|\dfa|s3|i18n|l10n|e2e|b2[bc]|ipv\d)\b/i.test(segment)) return false
  return /\d|@|%40/.test(segment) || segment.length > 40 || looksLikeKey(segment)
}

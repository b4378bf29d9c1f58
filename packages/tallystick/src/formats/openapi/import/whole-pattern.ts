import { compiles } from '../../compiles.ts'

/** A schema's pattern may match anywhere, and a rule's must match the whole text. Nothing if it does not compile. */
export function wholePattern(pattern: string): string | undefined {
  if (!compiles(pattern)) return undefined
  let depth = 0
  let last = ''
  for (const [token] of pattern.matchAll(/\\.|\[(?:\\.|[^\]\\])*\]|./gs)) {
    if (token === '|' && depth === 0) return `[^]*(?:${pattern})[^]*`
    depth += Number(token === '(') - Number(token === ')')
    last = token
  }
  const start = pattern.startsWith('^') ? pattern.slice(1) : `[^]*${pattern}`
  const whole = last === '$' ? start.slice(0, -1) : `${start}[^]*`
  const grouped = /^\(\?:(.*)\)$/s.exec(whole)?.[1]
  return grouped !== undefined && compiles(grouped) ? grouped : whole
}

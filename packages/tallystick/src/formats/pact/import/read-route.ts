import type { Rule } from '../../../contract/fixture.ts'
import { wholeText } from '../../../contract/match/formats.ts'
import { splitPath } from '../../../contract/routes/route.ts'
import { decodeSegment } from '../../../contract/routes/segment.ts'
import { type Warn, warnAt } from '../../notes.ts'
import { isQuick } from '../../regex/is-quick.ts'
import { splitPattern } from '../../regex/parse-regex.ts'
import { ANY_SEGMENT } from '../pact-document.ts'
import { leafRule } from './leaf-rule.ts'
import { type PactRule, readRegex } from './matchers.ts'
import { readExpression, type States } from './read-states.ts'

interface ReadRoute {
  path: string
  params: Record<string, string>
  rules: Record<string, Rule>
  bind: Record<string, string>
}

/** A segment becomes a parameter where the path's regex lets it vary, or a provider state fills it. */
export function readRoute(
  path: string,
  rule: PactRule | undefined,
  expression: string | undefined,
  states: States,
  warn: Warn,
): ReadRoute {
  const values = splitPath(path).map(decodeSegment)
  const patterns = rule && segmentPatterns(rule, path)
  const injected = expression
    ?.replace(/^https?:\/\/[^/]*/, '')
    .split('/')
    .slice(1)
  if (rule && patterns?.length !== values.length)
    warn('the matcher of the path cannot be split into segments, so only the example path matches')
  if (injected && injected.length !== values.length)
    warn(`the path's expression \`${expression}\` does not line up with its example, so it is not bound`)

  const route: ReadRoute = { path: '', params: {}, rules: {}, bind: {} }
  for (const [i, written] of path.split('/').slice(1).entries()) {
    const value = values[i] as string
    const pattern = patterns?.length === values.length ? patterns[i] : undefined
    const source = injected?.length === values.length && injected[i]?.includes('${') ? injected[i] : undefined
    const varies = pattern !== undefined && ![value, written].includes(pattern.replace(/\\(\W)/g, '$1'))
    if (value === '' || (!varies && source === undefined)) {
      if (varies) warn('the matcher of the path lets an empty segment vary, which a route cannot say')
      route.path += `/${written.replace(/^:|[?#]| $/g, encodeURIComponent)}`
      continue
    }
    const stem = /^\$\{(?!__proto__)([A-Za-z_]\w*)\}$/.exec(source ?? '')?.[1] ?? 'id'
    const name = Object.hasOwn(route.params, stem) ? `${stem}${i + 1}` : stem
    route.path += `/:${name}`
    route.params[name] = value
    const warnHere = warnAt(['params', name], warn)
    if (varies) route.rules[`params.${name}`] = paramRule(pattern, value, warnHere)
    const template = source && readExpression(source, states, warnHere)
    if (template !== undefined) route.bind[`params.${name}`] = template
  }
  return route
}

function paramRule(regex: string, example: string, warn: Warn): Rule {
  if (regex === ANY_SEGMENT) return { like: true }
  const rule = leafRule({ matchers: [{ match: 'regex', regex }] }, { example, textual: true, warn })
  const twice = `${example}/${example}`
  if (rule.pattern !== undefined && isQuick(rule.pattern, twice) && wholeText(rule.pattern).test(twice))
    warn('is one segment here, though its regex takes several')
  return rule
}

/** A regex for each segment, if the path's can be cut at its slashes. */
function segmentPatterns({ matchers }: PactRule, path: string): string[] | undefined {
  const [matcher, ...others] = matchers
  const pattern =
    matcher?.match === 'regex' && others.length === 0 ? readRegex(matcher.regex, path) : undefined
  if (pattern === undefined || splitPattern(pattern, '|').length > 1) return undefined
  const [before, ...segments] = splitPattern(pattern, '/')
  return before === '' ? segments : undefined
}

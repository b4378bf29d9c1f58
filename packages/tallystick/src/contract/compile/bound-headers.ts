import { parseTemplate } from '../bind-template.ts'
import type { Fixture } from '../fixture.ts'
import { lowerCased, TRANSPORT_HEADERS } from '../http/message.ts'
import { literalPattern, wholeText } from '../match/formats.ts'
import { isExact } from '../match/match-scalar.ts'
import { parsePath } from '../paths.ts'
import { type Expectation, placeRules, ruleAt } from './expectation.ts'

/** Replaces a placeholder, whose own text may hold `;` or `=`. No header can hold it. */
const PLACEHOLDER = '\0'

/**
 * What to expect of each request header that is bound, and has no example or one that `like` frees. The API was only ever
 * called with it, so a client must send it too, with the template's fixed text around any value.
 */
export function boundHeaders({ bind = {}, headers, rules }: Fixture): [string, Expectation][] {
  const examples = lowerCased(headers)
  return Object.entries(bind).flatMap(([path, template]): [string, Expectation][] => {
    const [root, name] = parsePath(path) as [string, string]
    if (root !== 'headers' || TRANSPORT_HEADERS.has(name)) return []
    const stated = ruleAt(placeRules(rules), [root, name]) ?? {}
    if (stated.absent) return []
    const whole = parseTemplate(template)
      .map((part) => (typeof part === 'string' ? part : PLACEHOLDER))
      .join('')
    const text = name === 'cookie' ? namedCookies(whole) : whole.trim()
    const rule = text === '' ? {} : { pattern: text.split(PLACEHOLDER).map(literalPattern).join('.+') }
    const expectation = { example: text.replaceAll(PLACEHOLDER, '…'), rule, like: true, textual: true }
    const example = examples.get(name)
    if (example === undefined) return [[name, expectation]]
    const isFreed = stated.like && isExact({ ...expectation, rule: stated }) && name !== 'cookie'
    const fits = typeof example === 'string' && rule.pattern && wholeText(rule.pattern).test(example)
    return isFreed && fits ? [[name, { ...expectation, example, rule: { ...stated, ...rule } }]] : []
  })
}

/** Cookies are compared by name, so nothing can be asked of one whose name is itself bound. */
function namedCookies(line: string): string {
  return line
    .split(';')
    .map((pair) => pair.trim())
    .filter((pair) => pair.includes('=') && !pair.split('=')[0]?.includes(PLACEHOLDER))
    .join('; ')
}

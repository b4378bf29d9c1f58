import type { Expectation } from '../../../contract/compile/expectation.ts'
import { isCookieHeader } from '../../../contract/http/cookies.ts'
import { splitHeader } from '../../../contract/http/message.ts'
import { setOwn, toArray } from '../../../contract/json.ts'
import { lengthRange } from '../../../contract/match/match-value.ts'
import { isHeaderRoot } from '../../../contract/paths.ts'
import { type Warn, warnAt } from '../../notes.ts'
import { isListHeader, type Matcher, type MatcherList } from '../pact-document.ts'
import { leafMatchers, TYPE } from './leaf-matchers.ts'

interface Fields {
  values: Record<string, string[]>
  rules: Record<string, MatcherList>
}

/** A query, headers or a form, as lists of text with matchers by name. */
export function writeFields({ keys, anyKey, example }: Expectation, root: string, warnOuter: Warn): Fields {
  if (anyKey)
    warnAt([root], warnOuter)('has a rule on `.*`, which Pact cannot say, so only those of the example pass')
  const written: Fields = { values: {}, rules: {} }
  for (const [name, value] of Object.entries(example as object)) {
    const field = keys?.get(name) ?? { ...(anyKey as Expectation), example: value }
    const warn = warnAt([root, name], warnOuter)
    const values = toArray(field.example).map(String)
    const isDropped = field.rule.optional && root.startsWith('res')
    if (field.rule.optional)
      warn(`is \`optional\`, which Pact cannot say, so it is ${isDropped ? 'left out' : 'required'}`)
    if (values.length === 0) warn('must not be sent, which Pact cannot say')
    if (values.length === 0 || isDropped) continue
    const plain = { values, matchers: fieldMatchers(field, warn) }
    const sent = isHeaderRoot(root) ? asHeader(name, field, plain, warn) : plain
    setOwn(written.values, name, sent.values)
    if (sent.matchers.length > 0) setOwn(written.rules, name, { combine: 'AND', matchers: sent.matchers })
  }
  return written
}

function fieldMatchers(field: Expectation, warn: Warn): Matcher[] {
  const { items, anyItem, rule } = field
  if (items === undefined) return leafMatchers(field, warn)
  const { min, max } = lengthRange(field, 'exact')
  if (min === 0) warn('may be left out, which Pact cannot say, so it is required')
  if (rule.unordered || rule.contains) warn('may come in any order, but Pact takes only that of the example')
  const lists = items
    .map((item) => leafMatchers(item, warn))
    .filter((matchers) => anyItem || matchers.length > 0)
  if (lists.length > 0) warn('has rules for single values of a list, which Pact cannot say')
  if (anyItem === undefined) return lists.length > 0 ? [TYPE] : []
  const each = leafMatchers(anyItem, warn)
  if (each.length === 0) warn('repeats an exact value, but Pact checks only how often')
  return [
    { match: 'type', min, ...(max < Infinity && { max }) },
    ...each.filter((matcher) => matcher !== TYPE),
  ]
}

type Field = { values: string[]; matchers: Matcher[] }

function asHeader(name: string, field: Expectation, { values, matchers }: Field, warn: Warn): Field {
  if (isCookieHeader(name)) {
    warn('matches by cookie name, which Pact cannot say, so only its presence is checked')
    return { values: name === 'cookie' ? [values.join('; ')] : values.slice(0, 1), matchers: [TYPE] }
  }
  if (name === 'content-type' && matchers.length > 0)
    warn('has a rule, which Pact applies to its parameters too')
  if (!isListHeader(name)) {
    if (values.length > 1) warn('is a list, but Pact compares it as one text')
    return { values: [values.join(', ')], matchers }
  }
  const split = values.flatMap((value) => splitHeader(value, ','))
  if (field.items || split.length < 2) return { values, matchers }
  warn(
    `is split at commas by Pact, which ${matchers.length > 0 ? 'then checks only its presence' : 'ignores the spaces around them'}`,
  )
  return { values: split, matchers: matchers.length > 0 ? [TYPE] : [] }
}

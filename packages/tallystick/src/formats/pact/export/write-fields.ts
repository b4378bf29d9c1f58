import type { Expectation } from '../../../contract/compile/expectation.ts'
import { isCookieHeader } from '../../../contract/http/cookies.ts'
import { splitHeader } from '../../../contract/http/message.ts'
import { toArray } from '../../../contract/json.ts'
import { lengthRange } from '../../../contract/match/match-array.ts'
import { isHeaderRoot } from '../../../contract/paths/path.ts'
import { type Lose, loseAt } from '../../notes.ts'
import { isListHeader, type Matcher, type MatcherList } from '../pact-document.ts'
import { leafMatchers, TYPE } from './leaf-matchers.ts'

interface Fields {
  values: Record<string, string[]>
  rules: Record<string, MatcherList>
}

/** A query, headers or a form, as lists of text with matchers by name. */
export function writeFields({ keys, anyKey, example }: Expectation, root: string, loseAny: Lose): Fields {
  if (anyKey)
    loseAt([root], loseAny)('has free keys, which Pact cannot say, so only those of the example pass')
  const fields = Object.entries(example as object).flatMap(([name, value]) => {
    const field = keys?.get(name) ?? { ...(anyKey as Expectation), example: value }
    const lose = loseAt([root, name], loseAny)
    const values = toArray(field.example).map(String)
    const isDropped = field.rule.optional && root.startsWith('res')
    if (field.rule.optional)
      lose(`is \`optional\`, which Pact cannot say, so it is ${isDropped ? 'left out' : 'required'}`)
    if (values.length === 0) lose('must not be sent, which Pact cannot say')
    if (values.length === 0 || isDropped) return []
    const matchers = fieldMatchers(field, lose)
    return [
      {
        name,
        ...(isHeaderRoot(root) ? asHeader(name, field, values, matchers, lose) : { values, matchers }),
      },
    ]
  })
  const ruled = fields.filter(({ matchers }) => matchers.length > 0)
  return {
    values: Object.fromEntries(fields.map(({ name, values }) => [name, values])),
    rules: Object.fromEntries(ruled.map(({ name, matchers }) => [name, { combine: 'AND', matchers }])),
  }
}

function fieldMatchers(field: Expectation, lose: Lose): Matcher[] {
  const { items, anyItem, rule } = field
  if (items === undefined) return leafMatchers(field, lose)
  const { min, max } = lengthRange(field, 'exact')
  if (min === 0) lose('may be sent no times, which Pact cannot say, so it is required')
  if (rule.unordered || rule.contains) lose('may come in any order, but Pact takes only that of the example')
  const lists = items
    .map((item) => leafMatchers(item, lose))
    .filter((matchers) => anyItem || matchers.length > 0)
  if (lists.length > 0) lose('has rules for single values of a list, which Pact cannot say')
  if (anyItem === undefined) return lists.length > 0 ? [TYPE] : []
  const each = leafMatchers(anyItem, lose)
  if (each.length === 0) lose('repeats an exact value, but Pact checks only how often')
  return [
    { match: 'type', min, ...(max < Infinity && { max }) },
    ...each.filter((matcher) => matcher !== TYPE),
  ]
}

function asHeader(
  name: string,
  field: Expectation,
  values: string[],
  matchers: Matcher[],
  lose: Lose,
): { values: string[]; matchers: Matcher[] } {
  if (isCookieHeader(name)) {
    lose('matches by cookie name, which Pact cannot say, so only its presence is checked')
    return { values: name === 'cookie' ? [values.join('; ')] : values.slice(0, 1), matchers: [TYPE] }
  }
  if (name === 'content-type' && matchers.length > 0)
    lose('has a rule, which Pact applies to its parameters too')
  if (!isListHeader(name)) {
    if (values.length > 1) lose('is a list, but Pact compares it as one text')
    return { values: [values.join(', ')], matchers }
  }
  const split = values.flatMap((value) => splitHeader(value, ','))
  if (field.items || split.length < 2) return { values, matchers }
  lose(
    `is split at commas by Pact, which ${matchers.length > 0 ? 'then checks only its presence' : 'ignores the spaces around them'}`,
  )
  return { values: split, matchers: matchers.length > 0 ? [TYPE] : [] }
}

import type { Expectation } from '../compile/expectation.ts'
import { type Strictness, trial } from '../match/fault.ts'
import { lengthRange } from '../match/match-array.ts'
import { matchValue } from '../match/match-value.ts'
import { pairItems } from '../match/pair-items.ts'
import { expectedAt } from './decode-stream.ts'

/** Whether the events so far match, can never match, or may yet. */
type Standing = 'matched' | 'failed' | 'open'

/** Takes one event after another. None costs more for the many that came before it. */
export type Judge = (event: unknown, index: number) => Standing

export function judgeEvents(list: Expectation, strictness: Strictness): Judge {
  const { min, max } = lengthRange(list, 'exact')
  const { items = [], rule, anyItem } = list
  const fits = (expectation: Expectation | undefined, value: unknown): boolean => {
    const comparison = trial({ strictness, allowsExtraKeys: true })
    if (expectation) matchValue(expectation, value, ['res'], comparison)
    return expectation !== undefined && comparison.faults.length === 0
  }
  const standing = (isSound: boolean, isWhole: boolean, count: number): Standing => {
    if (isSound && isWhole && count >= min && count <= max) return 'matched'
    return isSound && count < max ? 'open' : 'failed'
  }

  if (strictness !== 'exact') return (event, index) => standing(fits(list, [event]), true, index + 1)
  if (anyItem || !(rule.contains || rule.unordered))
    return (event, index) => standing(fits(expectedAt(list, index), event), true, index + 1)

  // An item with as many candidates as there are items is sure of a partner, so later ones need not be kept.
  const wanted = items.map((item) => ({ item, room: items.length }))
  const candidates: unknown[] = []
  let paired = 0
  return (event, index) => {
    const takers = wanted.filter(({ item, room }) => room > 0 && fits(item, event))
    for (const taker of takers) taker.room--
    if (takers.length > 0) {
      candidates.push(event)
      const partners = pairItems(items, candidates, (item, i) => fits(item, candidates[i]))
      paired = partners.filter((partner) => partner !== undefined).length
    }
    return standing(rule.contains === true || paired > index, paired === items.length, index + 1)
  }
}

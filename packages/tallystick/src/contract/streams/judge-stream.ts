import type { Expectation } from '../compile/expectation.ts'
import type { Strictness } from '../match/fault.ts'
import { findFaults, lengthRange } from '../match/match-value.ts'
import { pairItems } from '../match/pair-items.ts'
import { find, type Path, segmentCovers } from '../paths.ts'
import type { Variant } from '../variants/variant.ts'
import { shows } from '../variants/variants-shown.ts'
import { expectedAt } from './decode.ts'

/** Whether the events so far match, can never match, or may yet. */
type Progress = 'matched' | 'failed' | 'open'

/** Takes one event after another. None costs more for the many that came before it. */
type Judge = (event: unknown, index: number) => Progress

/** It is asked only about an event: a list that may be empty still waits for one, or nothing would ever be checked. */
export function judgeStream(list: Expectation, absent: readonly Path[], variant: Variant | undefined): Judge {
  const judge = judgeEvents(list, variant?.part === 'req' ? 'any-value' : 'exact')
  const { max } = lengthRange(list, 'exact')
  let hasVariant = false
  return (event, index) => {
    const isForbidden = absent.some(
      ([root, item, ...steps]) =>
        root === 'res' && segmentCovers(item, index) && find(event, steps).length > 0,
    )
    const progress = isForbidden ? 'failed' : judge(event, index)
    hasVariant ||= variant === undefined || decidesVariant(variant, event, index)
    return progress === 'matched' && !hasVariant && index + 1 < max ? 'open' : progress
  }
}

/** A variant of any item may show in any event, so reading goes on until one has it. */
function decidesVariant(variant: Variant, event: unknown, index: number): boolean {
  const [root, item] = variant.steps
  if (root !== 'res' || item === undefined) return true
  if (typeof item === 'number') return index >= item
  const except = variant.except.filter((path) => segmentCovers(path[1], index)).map((path) => path.with(1, 0))
  return shows({ res: [event] }, { ...variant, except })
}

function judgeEvents(list: Expectation, strictness: Strictness): Judge {
  const { min, max } = lengthRange(list, 'exact')
  const { items = [], rule, anyItem } = list
  const options = { strictness, allowsExtraKeys: true }
  const fits = (expectation: Expectation | undefined, value: unknown): boolean =>
    expectation !== undefined && findFaults(expectation, value, ['res'], options).length === 0
  const progress = (hasNoFault: boolean, hasAllItems: boolean, count: number): Progress => {
    if (hasNoFault && hasAllItems && count >= min && count <= max) return 'matched'
    return hasNoFault && count < max ? 'open' : 'failed'
  }

  if (strictness !== 'exact') return (event, index) => progress(fits(list, [event]), true, index + 1)
  if (anyItem || !(rule.contains || rule.unordered))
    return (event, index) => progress(fits(expectedAt(list, index), event), true, index + 1)

  // An item with as many candidates as there are items is sure of a partner, so later ones need not be kept.
  const wanted = items.map((item) => ({ item, room: items.length }))
  const candidates: unknown[] = []
  let paired = 0
  return (event, index) => {
    const fitting = wanted.filter(({ item, room }) => room > 0 && fits(item, event))
    for (const each of fitting) each.room--
    if (fitting.length > 0) {
      candidates.push(event)
      const partners = pairItems(items, candidates, (item, i) => fits(item, candidates[i]))
      paired = partners.filter((partner) => partner !== undefined).length
    }
    return progress(rule.contains === true || paired > index, paired === items.length, index + 1)
  }
}

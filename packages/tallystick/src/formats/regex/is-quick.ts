import type { Rules } from '../../contract/fixture.ts'
import { isArray } from '../../contract/json.ts'
import { wholeText } from '../../contract/match/formats.ts'
import { memoize } from '../../contract/memoize.ts'
import { type Path, parsePath, segmentCovers } from '../../contract/paths.ts'
import { type Branches, parseRegex, type Term } from './parse-regex.ts'
import { sampleRegex } from './sample-regex.ts'

export const TOO_SLOW = 'can backtrack for too long'
const MOST_STEPS = 3_000_000
/** How often a loop's own sample is repeated, to see whether it can match that in ever more ways. */
const ROUNDS = 30

/** In how many ways each position of a text is reached. */
type Ways = Map<number, number>

const examine = memoize((pattern): Branches | 'unsafe' => {
  // Once a match reaches "anything" at the end, it has succeeded.
  const branches = parseRegex(pattern.replace(/(?<![\\[])\[(\^|\\s\\S)\]\*$/, ''))
  return branches === undefined || branches.flat().some(explodes) ? 'unsafe' : branches
}, 200_000)

/**
 * Whether a document's pattern is safe to run on a text, and has no loop that explodes on others. JavaScript cannot
 * stop a regular expression, so the steps that it could take are counted beforehand.
 */
export function isQuick(pattern: string, text = ''): boolean {
  const branches = examine(pattern)
  if (branches === 'unsafe') return false
  return endsInTime({ kind: 'group', branches }, wholeText(pattern).unicode ? [...text] : text)
}

/** Whether each `pattern` is quick on all that it applies to in a request or a response. */
export function areQuick(message: { rules?: Rules | undefined }): boolean {
  const textsAt = (value: unknown, [step, ...rest]: Path): string[] =>
    typeof value !== 'object' || value === null
      ? [String(value)]
      : Object.entries(value)
          .filter(([key]) => step === undefined || segmentCovers(step, isArray(value) ? Number(key) : key))
          .flatMap(([, child]) => textsAt(child, rest))
  return Object.entries(message.rules ?? {}).every(
    ([path, { pattern }]) =>
      pattern === undefined ||
      textsAt(message, parsePath(path) ?? []).every((text) => isQuick(pattern, text)),
  )
}

function explodes(term: Term): boolean {
  if (term.kind !== 'loop') return 'branches' in term && term.branches.flat().some(explodes)
  if (term.max < 2 || term.body.kind === 'character') return explodes(term.body)
  const samples = [0, 2, 4, 6].flatMap((variant) =>
    [0, 1].map((extra) => sampleRegex([[term.body]], variant, extra).slice(0, 100)),
  )
  return [...new Set(samples)].some((text) => !endsInTime(term, text.repeat(ROUNDS))) || explodes(term.body)
}

/** Follows every path that backtracking could, and as one all paths that meet. Any assertion is taken to hold. */
function endsInTime(root: Term, text: ArrayLike<string>): boolean {
  let left = MOST_STEPS
  const add = (ways: Ways, at: number, count: number): Ways => {
    left -= count
    return ways.set(at, (ways.get(at) ?? 0) + count)
  }

  const follow = (term: Term, from: Ways, step: 1 | -1): Ways => {
    const to: Ways = new Map()
    if (from.size === 0 || --left < 0) return to
    if ('branches' in term) {
      const inner = term.kind === 'group' ? step : term.isBehind ? -1 : 1
      for (const row of term.branches) {
        const ends = (inner > 0 ? row : row.toReversed()).reduce(
          (ways, each) => follow(each, ways, inner),
          from,
        )
        for (const [at, count] of ends) add(to, at, count)
      }
      return term.kind === 'group' ? to : from
    }
    if (term.kind === 'loop') {
      for (let round = 0, ways = from; ways.size > 0 && left >= 0; round++) {
        const next: Ways = new Map()
        for (const [at, count] of ways) {
          if (round >= term.min) add(to, at, count)
          if (round === term.max) continue
          // A round that need not be, and matches nothing, ends the loop.
          for (const [end, paths] of follow(term.body, new Map([[at, count]]), step))
            if (end !== at || round < term.min) add(next, end, paths)
        }
        ways = next
      }
      return to
    }
    if (term.kind === 'anchor') return from
    for (const [at, count] of from) {
      left -= count
      const character = text[step > 0 ? at : at - 1]
      if (term.kind !== 'character') {
        for (let end = at; end >= 0 && end <= text.length && left >= 0; end += step) add(to, end, count)
      } else if (character !== undefined && term.accepts.test(character)) to.set(at + step, count)
    }
    return to
  }

  follow(root, new Map([[0, 1]]), 1)
  return left >= 0
}

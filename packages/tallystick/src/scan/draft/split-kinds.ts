import { isObject, typeOf } from '../../contract/json.ts'
import { noReplies, type Replies } from '../../traffic/digest/digest.ts'
import { readReply } from '../../traffic/digest/read-reply.ts'
import { shapeOf } from '../../traffic/digest/shape.ts'
import type { Exchange } from '../../traffic/exchange.ts'

/** Real replies that one fixture can describe, and the mocks' replies that stand for them. */
export interface Kind {
  real: Replies
  mocks: readonly Replies[]
}

/**
 * Parts the replies of one status where they are different things, such as a session and a demand for a second factor.
 * They stay together unless the mocks show each, since `check` fails on a fixture that no client uses.
 */
export function splitKinds(whole: Kind): Kind[] {
  const groups: Exchange[][] = []
  for (const sample of whole.real.samples.values()) {
    const group = groups.find((each) => isOf(each, sample))
    if (group) group.push(sample)
    else groups.push([sample])
  }
  if (groups.length < 2 || whole.real.unsampled > 0) return [whole]

  const mocked = whole.mocks.flatMap(({ samples }) => [...samples.values()])
  const theirs = groups.map((group) => mocked.filter((mock) => isOf(group, mock)))
  if (theirs.some(({ length }) => length === 0)) return [whole]
  return groups.map((group, i) => ({ real: repliesOf(group), mocks: [repliesOf(theirs[i] ?? [])] }))
}

/** A list and a record, two operations, or two records with no key in common, are not one kind. */
function isOf(group: readonly Exchange[], exchange: Exchange): boolean {
  const { view, body } = readReply(exchange)
  return group.map(readReply).some((member) => {
    const other = member.body
    if (member.view !== view || typeOf(other) !== typeOf(body)) return false
    return !isObject(body) || !isObject(other) || Object.keys(body).some((key) => Object.hasOwn(other, key))
  })
}

export function repliesOf(samples: readonly Exchange[]): Replies {
  return {
    ...noReplies(),
    count: samples.length,
    shape: shapeOf(samples.map((sample) => readReply(sample).body)),
    samples: new Map(samples.map((sample, i) => [String(i), sample])),
  }
}

import { compileResponse, type ResponseContract } from '../contract/compile/compile-message.ts'
import { compileValue, type Expectation } from '../contract/compile/expectation.ts'
import { bullets } from '../contract/errors.ts'
import { exampleResponse } from '../contract/example.ts'
import type { Mismatch, Reply } from '../contract/fixture.ts'
import { isOtherType } from '../contract/graphql/union-members.ts'
import type { ResponseMessage } from '../contract/http/message.ts'
import { isObject, own } from '../contract/json.ts'
import { explainResponse } from '../contract/match/describe-fault.ts'
import { compareByType, compareResponse } from '../contract/match/match-message.ts'
import { ANY_ITEM, ANY_KEY, covers, formatPath, type Path, segmentCovers } from '../contract/paths.ts'
import { ALTERNATIVES, splitRule } from '../contract/rules.ts'
import type { Variant } from '../contract/variants/variant.ts'
import { variantMismatches } from '../contract/variants/variants.ts'
import { applyBindings, type Binding } from './binds.ts'

/** What a response must be, with the bound values at its bound paths. */
export function boundContract(reply: Reply, bindings: readonly Binding[]): ResponseContract {
  return bindings.map(({ path }) => path).reduce(pin, compileResponse(applyBindings(reply, bindings)))
}

const UNLIKE_EXAMPLE =
  '\nThe API sent the bound value, but it does not fit the example that the mock serves. Fix the example or its rule.'

/** Compares a real response with the expected one, its bound paths included. `filled` has the loose paths that held a value. */
export function checkReply(
  reply: Reply,
  bindings: readonly Binding[],
  received: ResponseMessage,
  variant?: Variant,
): { filled: string[]; mismatches: Mismatch[]; explanation: string } {
  const compare = variant?.part === 'req' ? compareByType : compareResponse
  const verdict = compare(boundContract(reply, bindings), received)
  const { ok, filled } = verdict
  const mismatches =
    ok && variant?.part === 'res' ? variantMismatches(variant, reply, received) : verdict.mismatches()
  if (mismatches.length > 0) return { filled, mismatches, explanation: explainResponse(verdict, received) }
  const unlike = unlikeExamples(reply, bindings)
  return { filled, mismatches: unlike, explanation: unlike.length > 0 ? UNLIKE_EXAMPLE : '' }
}

/**
 * The text of a failure, below its headline. A wrong status usually causes the other mismatches, so it comes first,
 * together with the `explanation`, which quotes the response's body.
 */
export function describeFailure(mismatches: readonly Mismatch[], explanation: string): string {
  const status = mismatches.filter(({ path }) => path === 'status')
  const others = mismatches.filter(({ path }) => path !== 'status')
  if (status.length === 0 || others.length === 0) return bullets(mismatches) + explanation
  return `${bullets(status)}${explanation}\nOther differences:\n${bullets(others)}`
}

/** The mock serves the examples, so they must be of the kind that the API really sends. */
function unlikeExamples(reply: Reply, bindings: readonly Binding[]): Mismatch[] {
  if (bindings.length === 0) return []
  const bound = exampleResponse(applyBindings(reply, bindings))
  return compareResponse(compileResponse(reply), bound, { strictness: 'any-value' })
    .mismatches()
    .filter((mismatch) => bindings.some(({ path }) => covers(formatPath(path), mismatch.path)))
}

/** A contract under which a `res` or `resHeaders` path must be there and equal its example, whatever the rules. */
function pin(contract: ResponseContract, path: Path): ResponseContract {
  const part = path[0] === 'res' ? 'body' : 'headers'
  const root = contract[part] as Expectation
  const { textual } = root
  const exactly = (example: unknown, depth: number): Expectation =>
    compileValue({ path: path.slice(0, depth), example, stated: example, textual, rules: [] })

  // `example` is the value at this very place: an `anyItem` or `anyKey` holds only the first one's.
  function descend(expectation: Expectation, example: unknown, depth: number): Expectation {
    const { items, anyItem, keys, anyKey, loose } = expectation
    const [, rule] = splitRule(expectation.rule, ALTERNATIVES)
    const step = path[depth]
    if (step === undefined) return { ...exactly(example, depth), loose, rule: { unordered: rule.unordered } }
    if (expectation.anyOf) {
      const isAny = path[depth - 1] === ANY_ITEM
      const members = expectation.anyOf.filter((each) => isAny || !isOtherType(each.example, example))
      return {
        ...expectation,
        rule,
        anyOf: members.map((each) => descend(each, isAny ? each.example : example, depth)),
      }
    }

    const down = (child: Expectation, key: string | number): Expectation =>
      segmentCovers(step, key) && own(example, key) !== undefined
        ? descend(child, own(example, key), depth + 1)
        : child
    const pinned: Expectation = { ...expectation, rule }
    if (items) {
      pinned.items = items.map(down)
      if (anyItem && step === ANY_ITEM) pinned.anyItem = down(anyItem, 0)
      if (anyItem && typeof step === 'number') {
        pinned.items[step] ??= down(anyItem, step)
        pinned.rule = { ...rule, min: Math.max(rule.min ?? 1, step + 1) }
      }
    } else if (keys && isObject(example)) {
      pinned.keys = new Map([...keys].map(([key, child]) => [key, down(child, key)]))
      if (anyKey && step === ANY_KEY) pinned.anyKey = down(anyKey, Object.keys(example)[0] ?? '')
      if (typeof step === 'string' && !keys.has(step) && Object.hasOwn(example, step)) {
        pinned.keys.set(step, down(anyKey ?? exactly(example[step], depth + 1), step))
      }
    }
    return pinned
  }

  return { ...contract, [part]: descend(root, root.example, 1) }
}

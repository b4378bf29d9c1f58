import type { ResponseContract } from '../../contract/compile/compile-message.ts'
import { compileValue } from '../../contract/compile/compile-value.ts'
import type { Expectation } from '../../contract/compile/expectation.ts'
import { isObject, own } from '../../contract/json.ts'
import { ANY_ITEM, ANY_KEY, type Path, segmentCovers } from '../../contract/paths/path.ts'

/** A contract under which a `res` or `resHeaders` path must be there and equal its example, whatever the rules. */
export function pin(contract: ResponseContract, path: Path): ResponseContract {
  const part = path[0] === 'res' ? 'body' : 'headers'
  const root = contract[part] as Expectation
  const { textual } = root
  const exactly = (example: unknown, depth: number): Expectation =>
    compileValue({ path: path.slice(0, depth), example, stated: example, textual, rules: [] })

  // `example` is the value at this very place: an `anyItem` or `anyKey` holds only the first one's.
  function descend(expectation: Expectation, example: unknown, depth: number): Expectation {
    const { items, anyItem, keys, anyKey, loose } = expectation
    const { optional, nullable, oneOf, ...rule } = expectation.rule
    const step = path[depth]
    if (step === undefined) return { ...exactly(example, depth), loose, rule: { unordered: rule.unordered } }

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

import type { Expectation } from '../../contract/compile/expectation.ts'
import type { Role } from '../difference.ts'

/** Whether the value itself is the contract, and no mere example of one. */
export function isPinned({ rule }: Expectation): boolean {
  return rule.like === false
}

/** Whether another value here would break a shipped client. */
export function isReliedOn(before: Expectation, after: Expectation, role: Role): boolean {
  return role === 'error' || isPinned(before) || (role === 'request' && isPinned(after))
}

/** Pins what lies directly inside a value, short of what a rule frees. */
export function pinInside(
  expectation: Expectation,
  spares: (key: string) => boolean = () => false,
): Expectation {
  const { keys, anyKey, items, anyItem } = expectation
  const pin = (child: Expectation): Expectation =>
    child.like ? child : { ...child, rule: { ...child.rule, like: false } }
  return {
    ...expectation,
    keys: keys && new Map([...keys].map(([key, child]) => [key, spares(key) ? child : pin(child)])),
    anyKey: anyKey && pin(anyKey),
    items: items?.map(pin),
    anyItem: anyItem && pin(anyItem),
  }
}

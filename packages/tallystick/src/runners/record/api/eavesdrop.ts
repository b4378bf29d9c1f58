import { quietly } from '../quietly.ts'

type Method = (...args: unknown[]) => unknown

/**
 * Hears the arguments of each call that one object's methods return from. A call that one of them makes to another is
 * not heard, since it passes on the same bytes.
 */
export function eavesdrop(target: object, listeners: Record<string, (...args: unknown[]) => void>): void {
  let depth = 0
  for (const [name, listener] of Object.entries(listeners)) {
    const own: Method | undefined = Object.getOwnPropertyDescriptor(target, name)?.value
    const hear = quietly(listener)
    function value(this: unknown, ...args: unknown[]): unknown {
      // Looked up late, since Express swaps the prototype.
      const method: Method = own ?? Object.getPrototypeOf(target)[name]
      let result: unknown
      depth++
      try {
        result = method.apply(this, args)
      } finally {
        depth--
      }
      if (depth === 0) hear(...args)
      return result
    }
    Object.defineProperty(target, name, { value, writable: true, configurable: true })
  }
}

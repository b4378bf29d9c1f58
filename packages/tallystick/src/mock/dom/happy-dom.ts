/** Whether `fetch` and its classes are happy-dom's, which gives each window a subclass. A project may have put Node's back. */
export function isHappyDomFetch(): boolean {
  return 'happyDOM' in globalThis && 'headers' in Object.getPrototypeOf(Request.prototype)
}

const PATCHED = Symbol.for('tallystick.keepsHiddenHeaders')

/**
 * MSW 3 rebuilds what was sent as a `Request`, and happy-dom's constructor deletes the headers that a page may not set:
 * `cookie`, `origin` and those of a preflight. This hands the constructor a throwaway `Headers` to delete them from. The page's own
 * requests are left as they are, so there is nothing to undo.
 */
export function keepHiddenHeaders(): void {
  if (!isHappyDomFetch() || PATCHED in Request.prototype) return
  const inherited: object = Object.getPrototypeOf(Request.prototype)
  const built = new WeakSet<Request>()
  function get(this: Request): unknown {
    if (this.constructor.name !== 'FetchRequest' || built.has(this))
      return Reflect.get(inherited, 'headers', this)
    built.add(this)
    return new Headers()
  }
  Object.defineProperties(Request.prototype, { headers: { get, configurable: true }, [PATCHED]: {} })
}

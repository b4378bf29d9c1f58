const PATCHED = Symbol.for('tallystick.keepsHiddenHeaders')

/**
 * MSW 3 rebuilds what was sent as a `Request`, and happy-dom's constructor deletes the headers that a page may not set:
 * `cookie`, `origin` and those of a preflight. This hands the constructor a decoy to delete them from. The page's own
 * requests are left as they are, so there is nothing to undo.
 */
export function keepHiddenHeaders(): void {
  if (!('happyDOM' in globalThis) || PATCHED in Request.prototype) return
  const inherited: object = Object.getPrototypeOf(Request.prototype)
  // A project may have put Node's `Request` in its place.
  if (!('headers' in inherited)) return
  const built = new WeakSet<Request>()
  function get(this: Request): unknown {
    if (this.constructor.name !== 'FetchRequest' || built.has(this))
      return Reflect.get(inherited, 'headers', this)
    built.add(this)
    return new Headers()
  }
  Object.defineProperties(Request.prototype, { headers: { get, configurable: true }, [PATCHED]: {} })
}

const LOCKS = ['freeze', 'seal', 'preventExtensions'] as const

/** Puts off `Object.freeze` and its kin. The returned function catches up, for all but the objects that it is given. */
export function deferFreezing(): (spared: readonly unknown[]) => void {
  const originals = Object.fromEntries(LOCKS.map((name) => [name, Object[name]]))
  const deferred: [name: (typeof LOCKS)[number], value: unknown][] = []
  for (const name of LOCKS) {
    Reflect.set(Object, name, (value: unknown) => {
      deferred.push([name, value])
      return value
    })
  }
  return (spared) => {
    Object.assign(Object, originals)
    for (const [name, value] of deferred)
      if (!spared.includes(value)) Reflect.apply(Object[name], Object, [value])
  }
}

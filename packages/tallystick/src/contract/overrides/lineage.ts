import type { Fixture } from '../fixture.ts'

// By content, since fixtures are copied as they are accepted. On the global, since a test may load this module twice.
const ORIGINALS = Symbol.for('tallystick.originals')
const shared = globalThis as { [ORIGINALS]?: Map<string, Fixture> }

export function noteCopy(copy: Fixture, source: Fixture): void {
  const original = originalOf(source) ?? source
  const text = JSON.stringify(copy)
  shared[ORIGINALS] ??= new Map()
  if (text !== JSON.stringify(original)) shared[ORIGINALS].set(text, original)
}

/** The fixture that this one is a `vary` copy of, through any number of copies. */
export function originalOf(fixture: Fixture): Fixture | undefined {
  return shared[ORIGINALS]?.get(JSON.stringify(fixture))
}

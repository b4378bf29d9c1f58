import type { Fixture } from '../../contract/fixture.ts'
import { type Path, parsePath } from '../../contract/paths/path.ts'
import { editAt } from './edit-at.ts'
import type { Site } from './find-sites.ts'
import { overlaps } from './overlaps.ts'

const FIRST_NUMBER = 4242

/** A string as a number, and anything else as a string, without the binds that would put the old value back. */
export function retypeLeaf(fixture: Fixture, { path, places }: Site): Fixture {
  // One type for all items, as `like` demands, but a value for each, since they may be ids.
  const wasString = typeof places[0]?.value === 'string'
  const oldTexts = new Set(places.map(({ value }) => (typeof value === 'object' ? '' : String(value))))
  let counter = FIRST_NUMBER

  function nextValue(): string | number {
    const value = wasString ? counter++ : `drifted${counter++}`
    return oldTexts.has(String(value)) ? nextValue() : value
  }

  const retyped = places.reduce((edited, place) => editAt(edited, place.path, nextValue), fixture)
  if (!fixture.bind) return retyped
  const kept = Object.entries(fixture.bind).filter(([text]) => !overlaps(parsePath(text) as Path, path))
  return { ...retyped, bind: Object.fromEntries(kept) }
}

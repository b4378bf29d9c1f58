import type { Fixture } from '../../contract/fixture.ts'
import { renameInDocument } from '../../contract/graphql/rename-in-document.ts'
import { isObject } from '../../contract/json.ts'
import { formatPath, type Path, parsePath } from '../../contract/paths/path.ts'
import { editAt } from './edit-at.ts'
import type { Site } from './find-sites.ts'
import { overlaps } from './overlaps.ts'

/** The key under a new name, with its GraphQL document and the rules and binds at or below it following. */
export function renameKey(fixture: Fixture, { path, places }: Site, to = unusedName(fixture)): Fixture {
  const depth = path.length - 1
  const from = path[depth]

  function follow(text: string): string {
    const stated = parsePath(text) as Path
    const isAlong = [path, ...places.map((place) => place.path)].some((each) => overlaps(stated, each))
    return stated[depth] === from && isAlong ? formatPath(stated.with(depth, to)) : text
  }

  const rename = (parent: unknown): unknown =>
    isObject(parent) ? mapKeys(parent, (key) => (key === from ? to : key)) : parent
  return {
    ...places.reduce(
      (edited, place) => editAt(edited, place.path.slice(0, -1), rename),
      renameInDocument(fixture, path, to),
    ),
    ...(fixture.rules && { rules: mapKeys(fixture.rules, follow) }),
    ...(fixture.bind && { bind: mapKeys(fixture.bind, follow) }),
  }
}

/** Not built from the old name, which a test that searches the body's text would still find. */
export function unusedName(fixture: Fixture): string {
  const text = JSON.stringify(fixture)
  let name = 'drifted'
  for (let n = 2; text.includes(name); n++) name = `drifted${n}`
  return name
}

function mapKeys<T>(object: Readonly<Record<string, T>>, map: (key: string) => string): Record<string, T> {
  return Object.fromEntries(Object.entries(object).map(([key, value]) => [map(key), value]))
}

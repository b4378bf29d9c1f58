import { fitsTemplate, type Placeholder, parseTemplate } from '../contract/bind-template.ts'
import { placeRules, ruleAt } from '../contract/compile/expectation.ts'
import { exampleBody } from '../contract/example.ts'
import type { Fixture } from '../contract/fixture.ts'
import { toArray } from '../contract/json.ts'
import { find, formatPath, isHeaderRoot, type Path, parsePath, pathCovers } from '../contract/paths.ts'
import { paramNames, parseRoute } from '../contract/routes/route.ts'
import { REQUEST_ROOTS } from '../contract/validate/check-rules.ts'
import type { Difference } from './difference.ts'

type IsSameSource = (old: Placeholder, now: Placeholder) => boolean

/** A bind says what a value is made of, and for a header it may be all that says that there is one. */
export function diffBinds(before: Fixture, after: Fixture, isSameSource: IsSameSource): Difference[] {
  const [olds, nows] = [bindsOf(before), bindsOf(after)]
  return [...new Map([...olds, ...nows])].flatMap(([key, { path }]): Difference[] => {
    const [from, to] = [olds.get(key)?.template, nows.get(key)?.template]
    const isRequest = REQUEST_ROOTS.includes(path[0] as string)
    const rebound = (breaking: boolean): Difference[] => [{ kind: 'rebound', path, breaking, from, to }]
    if (from !== undefined && to !== undefined) {
      if (!isAlike(from, to, isSameSource)) return rebound(true)
      return from === to ? [] : rebound(false)
    }

    const [bound, unbound] = to === undefined ? [before, after] : [after, before]
    const examples = examplesAt(unbound, path)
    const isStated = examplesAt(bound, path).length > 0
    // An API that stops asking for a header ignores it.
    const presence = (gone: Difference['kind'], come: Difference['kind']): Difference[] => [
      { kind: to === undefined ? gone : come, path, breaking: isRequest === (to !== undefined) },
    ]
    if (examples.length === 0) return isStated || !isHeaderRoot(path[0]) ? [] : presence('removed', 'added')
    if (!isStated && ruleAt(placeRules(unbound.rules), path)?.optional)
      return presence('optional', 'required')
    return rebound(isRequest && !examples.every((each) => fitsTemplate(String(from ?? to), String(each))))
  })
}

/** A bound value's example never reaches the API, and a bound header needs none. */
export function discountBound(
  differences: readonly Difference[],
  before: Fixture,
  after: Fixture,
): Difference[] {
  const isBound = (fixture: Fixture, at: Path): boolean =>
    [...bindsOf(fixture).values()].some(({ path }) => pathCovers(path, at))
  return differences.flatMap((difference) => {
    const { kind, path } = difference
    const [was, is] = [isBound(before, path), isBound(after, path)]
    if (isHeaderRoot(path[0]) && path.length === 2 && (kind === 'added' ? was : kind === 'removed' && is))
      return []
    return kind === 'changed' && is ? { ...difference, breaking: false } : difference
  })
}

/** By path, but a parameter by its place, since its name is never sent. */
function bindsOf({ bind = {}, route = '' }: Fixture): Map<string, { path: Path; template: string }> {
  const parsed = parseRoute(route)
  return new Map(
    Object.entries(bind).map(([text, template]) => {
      const path = parsePath(text) as Path
      const place = path[0] === 'params' && parsed ? paramNames(parsed).indexOf(path[1] as string) : -1
      return [formatPath(place < 0 ? path : ['params', place]), { path, template }]
    }),
  )
}

function examplesAt(fixture: Fixture, path: Path): unknown[] {
  const [root, name] = path
  if (!isHeaderRoot(root))
    return find({ ...fixture, res: exampleBody(fixture) }, path).map(({ value }) => value)
  return Object.entries((root === 'headers' ? fixture.headers : fixture.resHeaders) ?? {})
    .filter(([written]) => written.toLowerCase() === name)
    .flatMap(([, value]) => toArray(value))
}

function isAlike(from: string, to: string, isSameSource: IsSameSource): boolean {
  const [old, now] = [parseTemplate(from), parseTemplate(to)]
  return (
    old.length === now.length &&
    old.every((part, i) => {
      const other = now[i] as string | Placeholder
      return typeof part === 'string' || typeof other === 'string'
        ? part === other
        : isSameSource(part, other)
    })
  )
}

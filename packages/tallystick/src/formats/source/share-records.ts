import type { Fixture, Reply } from '../../contract/fixture.ts'
import { isObject, mapJson, visitJson } from '../../contract/json.ts'
import type { Path } from '../../contract/paths.ts'
import { camelCase, singular, wordsOf } from '../../contract/words.ts'
import { createClaim, describeRoute } from './name-fixture.ts'

/** In these values, a symbol represents the constant of its name. */
export interface SharedRecords {
  fixtures: Fixture[]
  /** Each comes after those that it holds. */
  constants: Map<string, object>
}

/**
 * Takes each record that responses repeat out into a constant, so that it is written, and later changed, once.
 * A request keeps its own copy, since it need not change when a response does.
 */
export function shareRecords(fixtures: readonly Fixture[]): SharedRecords {
  const counts = new Map<string, number>()
  for (const { res, generated } of fixtures.flatMap(repliesOf)) {
    visitJson([res, generated], (value) => {
      if (!isRecord(value)) return true
      const text = JSON.stringify(value)
      counts.set(text, (counts.get(text) ?? 0) + 1)
      // What a repeat holds is written only with the first.
      return counts.get(text) === 1
    })
  }

  const claim = createClaim('')
  const names = new Map<string, symbol>()
  const constants = new Map<string, object>()

  function share(body: unknown, subject: string, kind: string): unknown {
    return mapJson(body, (value, path, descend) => {
      const text = isRecord(value) ? JSON.stringify(value) : ''
      if ((counts.get(text) ?? 0) < 2) return descend()
      if (!names.has(text)) {
        const name = claim(nameOf(path, subject, kind))
        constants.set(name, descend() as object)
        names.set(text, Symbol(name))
      }
      return names.get(text)
    })
  }

  const shareIn = <R extends Reply>(reply: R, subject: string): R => ({
    ...reply,
    ...('res' in reply && { res: share(reply.res, subject, 'record') }),
    ...('generated' in reply && { generated: share(reply.generated, subject, 'generated') }),
  })
  const shared = fixtures.map((fixture) => {
    const errors = Object.entries(fixture.errors ?? {}).map(([name, error]) => [name, shareIn(error, name)])
    const own = shareIn(fixture, describeRoute(fixture).area.join(' '))
    return fixture.errors ? { ...own, errors: Object.fromEntries(errors) } : own
  })
  return { fixtures: shared, constants }
}

function repliesOf(fixture: Fixture): Reply[] {
  return [fixture, ...Object.values(fixture.errors ?? {})]
}

/** A constant for one key would be longer than the key. */
function isRecord(value: unknown): boolean {
  return isObject(value) && Object.keys(value).length > 1
}

/** `bookRecord` for an item of `books`. The last word keeps it from being a reserved one. */
function nameOf(path: Path, subject: string, kind: string): string {
  const key = path.findLast((step) => typeof step === 'string') ?? subject
  const words = wordsOf(key).slice(0, 4).map(singular)
  return camelCase([...(/^\p{L}/u.test(words[0] ?? '') ? words : ['shared']), kind])
}

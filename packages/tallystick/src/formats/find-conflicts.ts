import type { Fixture } from '../contract/fixture.ts'
import { groupBy } from '../contract/group-by.ts'
import { label } from '../contract/identity.ts'
import { isObject, toArray } from '../contract/json.ts'
import { fillPath, parseRoute, splitPath } from '../contract/routes/route.ts'
import { matchResponse, toResponse } from '../contract/web-messages.ts'
import type { Remark } from './import-result.ts'

/** Keeps the time linear where thousands share a request. */
const MOST_COMPARED = 8

/** A warning for each fixture that sends what an earlier one sends, after the same `given`s, and expects another response. */
export async function findConflicts(fixtures: readonly Fixture[]): Promise<Remark[]> {
  const remarks: Remark[] = []
  for (const peers of groupBy(fixtures, requestOf).values()) {
    for (const [i, fixture] of peers.entries()) {
      for (const earlier of peers.slice(0, Math.min(i, MOST_COMPARED))) {
        if ((await accepts(earlier, fixture)) || (await accepts(fixture, earlier))) continue
        remarks.push({
          item: label(fixture),
          reason: `it sends the same request as \`${label(earlier)}\` and expects a different response, so they cannot both verify; give one a \`given\` or another request`,
        })
        break
      }
    }
  }
  return remarks
}

async function accepts(fixture: Fixture, other: Fixture): Promise<boolean> {
  return (await matchResponse(fixture, toResponse(other))).length === 0
}

function requestOf(fixture: Fixture): string {
  const { params = {}, query = {}, headers = {}, req, given = {}, bind = {} } = fixture
  const route = parseRoute(fixture.route ?? '')
  const asTexts = (fields: object, spell: (key: string) => string): string[] =>
    Object.entries(fields).map(([key, each]) => JSON.stringify([spell(key), ...toArray(each).map(String)]))
  return canonical([
    route && [route.method, splitPath(fillPath(route, params))],
    asTexts(query, (key) => key).sort(),
    asTexts(headers, (key) => key.toLowerCase()).sort(),
    { req, bind },
    Object.values(given).map(canonical).sort(),
  ])
}

function canonical(value: unknown): string {
  return JSON.stringify(value, (_, each: unknown) =>
    isObject(each) ? Object.fromEntries(Object.entries(each).sort(([a], [b]) => (a < b ? -1 : 1))) : each,
  )
}

import type { Fixture } from '../../contract/fixture.ts'
import { replyCanHaveBody } from '../../contract/http/can-have-body.ts'
import { acceptsResponse } from './accepts.ts'

/** The nearest status of the same class that the rules do not allow, if there is one. */
export function changeStatus(fixture: Fixture): Fixture | undefined {
  const { status = 200 } = fixture
  const first = status - (status % 100)
  // A success goes to 200 or 201, which are the ones that APIs mix up.
  const start = first === 200 ? 0 : (status % 100) + 1
  const others = Array.from({ length: 100 }, (_, i) => first + ((start + i) % 100))
  const other = others.find(
    (each) =>
      each !== status &&
      replyCanHaveBody(undefined, each) &&
      !acceptsResponse(fixture, { ...fixture, status: each }),
  )
  if (other === undefined) return undefined
  const { status: dropped, ...rules } = fixture.rules ?? {}
  return { ...fixture, status: other, ...(dropped && { rules }) }
}

import { jsonEqual } from '../contract/json.ts'
import { acceptFixture, validateFixture } from '../contract/validate/validate-fixture.ts'
import { acceptFixtures, assertExported, type LoadedFixture } from '../workspace/fixtures/load-fixtures.ts'
import type { DriftResult } from './drift-result.ts'

interface Selection {
  /** Names of exports. */
  only?: readonly string[]
  /** The fixtures of an earlier commit: what is the same there is left out. */
  earlier?: readonly LoadedFixture[]
}

/** The fixtures to mutate. Any invalid one is rejected, selected or not, since the suites load them all. */
export function selectFixtures(
  loaded: readonly LoadedFixture[],
  { only, earlier = [] }: Selection,
): DriftResult['fixtures'] {
  const fixtures = acceptFixtures(loaded)
  assertExported(only, loaded)
  return fixtures.filter(({ fixture, file, value }) => {
    const old = earlier.find((each) => each.exportName === fixture && each.file === file)?.value
    const isUnchanged = validateFixture(old).length === 0 && jsonEqual(acceptFixture(old), value)
    return !isUnchanged && (only?.includes(fixture) ?? true)
  })
}

import type { Fixture } from '../contract/fixture.ts'
import { acceptFixture } from '../contract/validate-fixture.ts'
import type { LoadedFixture } from './load-fixtures.ts'

export interface AcceptedFixture {
  /** The export's name. */
  fixture: string
  file: string
  value: Fixture
}

/** Throws for the first invalid fixture, naming its export, its file and the commit that it came from, if any. */
export function acceptFixtures(loaded: readonly LoadedFixture[], ref?: string): AcceptedFixture[] {
  const at = ref === undefined ? '' : ` at \`${ref}\``
  return loaded.map(({ exportName, file, value }) => ({
    fixture: exportName,
    file,
    value: acceptFixture(value, `${exportName} in ${file}${at}`),
  }))
}

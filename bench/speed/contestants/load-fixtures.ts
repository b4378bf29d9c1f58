import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Fixture } from 'tallystick'
// The commands share this loader, which no entry point exports.
import { acceptFixture } from '../../../packages/tallystick/src/contract/validate/validate-fixture.ts'
import { loadFixtures } from '../../../packages/tallystick/src/workspace/fixtures/load-fixtures.ts'
import type { Prepare } from '../contestant.ts'
import { interaction } from '../workload/interactions.ts'
import { unmet } from '../workload/matching.ts'
import { scratchFolder } from '../workload/scratch-folder.ts'

const FIXTURES_IN_A_FILE = 10

/** The warm-up compiles the TypeScript, and later turns and processes find the result in the loader's cache. */
export const prepare: Prepare = (size) => {
  const folder = scratchFolder(`fixtures-${size}`)
  mkdirSync(join(folder, 'node_modules'), { recursive: true })
  for (let first = 0; first < size; first += FIXTURES_IN_A_FILE) {
    const lines = Array.from({ length: FIXTURES_IN_A_FILE }, (_, i) => declare(first + i))
    writeFileSync(join(folder, `books-${first}.fixture.ts`), lines.join('\n'))
  }
  return {
    expected: size,
    run: async () =>
      (await loadFixtures(folder, folder)).map(({ value }) => acceptFixture(unmet(value as Fixture))).length,
  }
}

function declare(index: number): string {
  return `export const book${index}Fixture = ${JSON.stringify(interaction(index))} as const`
}

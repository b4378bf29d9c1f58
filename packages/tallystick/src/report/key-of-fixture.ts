import type { Subject } from '../check/finding.ts'

/** Two files may export the same name. */
export function keyOfFixture({ fixture, file }: Subject): string {
  return JSON.stringify([fixture, file])
}

import { TallystickError } from '../../contract/errors.ts'
import type { Fixture } from '../../contract/fixture.ts'
import { label } from '../../contract/wording/label.ts'
import type { Export, Remark } from '../import-result.ts'
import type { PactDocument } from './pact-document.ts'
import { writeInteractions } from './write/write-interactions.ts'

export interface PactParties {
  consumer: string
  provider: string
}

/**
 * Valid fixtures as a Pact document, version 4: an interaction for each, and for each of its errors.
 *
 * @example
 * const { document, losses } = exportPact([signInFixture], { consumer: 'web', provider: 'api' })
 */
export function exportPact(fixtures: readonly Fixture[], parties: PactParties): Export<PactDocument> {
  for (const party of ['consumer', 'provider'] as const) {
    const name: unknown = parties?.[party]
    if (typeof name !== 'string' || name.trim() === '')
      throw new TallystickError(`A Pact document needs the name of its \`${party}\`.`)
  }
  const losses: Remark[] = []
  const interactions = fixtures.flatMap((fixture) => {
    const reasons = new Set<string>()
    const written = writeInteractions(fixture, (reason) => reasons.add(reason))
    for (const reason of reasons) losses.push({ item: label(fixture), reason })
    return written
  })
  const document: PactDocument = {
    consumer: { name: parties.consumer },
    provider: { name: parties.provider },
    interactions,
    metadata: { pactSpecification: { version: '4.0' } },
  }
  // The document must share nothing with the fixtures, and has no use for keys that are undefined.
  return { document: JSON.parse(JSON.stringify(document)), losses }
}

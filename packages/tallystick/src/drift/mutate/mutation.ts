import type { Fixture } from '../../contract/fixture.ts'
import type { Path } from '../../contract/paths/path.ts'
import type { Tampering } from '../../runners/probe/tamper.ts'
import type { MutantKind } from '../mutant.ts'

/** One change, both as a whole new fixture and as what would make it on the wire. */
export interface Mutation extends Pick<Tampering, 'to' | 'from' | 'events'> {
  kind: MutantKind
  /** Within the message. */
  path: Path
  /** The error whose reply it changes. */
  error?: string
  mutated: Fixture
}

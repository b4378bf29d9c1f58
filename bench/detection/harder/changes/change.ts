/** In a file of the sample, `from`, which must stand there once, becomes `to`. */
export type Edit = [file: string, from: string, to: string]

export const FIXTURES = 'tallystick/library.fixture.ts'
export const PLAIN = 'plain/fixtures.ts'
export const PACT = 'pact/interactions.ts'

export interface HarderChange {
  title: string
  /** The fixture that it concerns, for `drift --only`. */
  fixture: string
  /** A commit before the break, which breaks nothing by itself. */
  earlier?: Edit[]
  edits: Edit[]
  /** The set-ups in whose workflow it cannot arise. */
  notIn?: string[]
}

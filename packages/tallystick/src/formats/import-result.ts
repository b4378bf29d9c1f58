import type { Fixture } from '../contract/fixture.ts'

/** Something that could not be carried over whole. `item` names the interaction, entry, operation or fixture. */
export interface Remark {
  item: string
  reason: string
}

/** What a document gave. Each of its items is among the fixtures, as one or as an error of one, or is skipped. */
export interface ImportResult {
  /** Valid, and no two with one identity. */
  fixtures: Fixture[]
  skipped: Remark[]
  warnings: Remark[]
}

/** An `ImportResult`, with what the command line needs to name files and to count. */
export interface Import extends ImportResult {
  /** Words from the document for a fixture's export name, such as an operation's id. */
  titles: Map<Fixture, string>
  /** How many interactions, entries or operations the document has, and how many went into a fixture. */
  items: { total: number; imported: number }
}

/** A document made from fixtures, and what it could not carry. */
export interface Export<Document> {
  document: Document
  losses: Remark[]
}

/** How a warning names a number that parsing has changed. */
export const ROUNDED = 'an integer beyond 2^53, which is rounded in the example'

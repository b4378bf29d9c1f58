/** What `check` can find, gravest first. Each has a heading in docs/check.md. */
export const FINDING_CODES = [
  'invalid',
  'duplicate',
  'bare',
  'failing',
  'unverified',
  'unused',
  'unexercised',
  'uncovered',
  'stale-ignore',
] as const

export type FindingCode = (typeof FINDING_CODES)[number]

/** What `check` can find, gravest first. Each has a heading in docs/check.md. */
export const FINDING_CODES = [
  'invalid',
  'duplicate',
  'bare',
  'failing',
  'drifted',
  'stale-mock',
  'unlisted',
  'unverified',
  'unused',
  'unexercised',
  'uncovered',
  'unsent',
  'unseen',
  'unserved',
  'stale-ignore',
] as const

export type FindingCode = (typeof FINDING_CODES)[number]

/** Demands for coverage, which fail a run only under `strict`. */
export const WARNING_CODES: readonly FindingCode[] = ['unsent', 'unseen', 'unserved']

/** These say that the check itself cannot be trusted, so no baseline hides them, nor an `ignore` entry that does not name them. */
export const UNTRUSTED_CODES: readonly FindingCode[] = ['invalid', 'failing']

/** What an `ignore` entry may name: those, and `breaking`, which accepts a change that `diff` reports. */
export const IGNORE_CODES: readonly IgnoreCode[] = [...FINDING_CODES, 'breaking']

export type IgnoreCode = FindingCode | 'breaking'

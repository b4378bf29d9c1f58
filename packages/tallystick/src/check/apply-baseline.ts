import { createHash } from 'node:crypto'
import type { BaselineEntry } from '../workspace/baseline/baseline-entry.ts'
import type { Part } from '../workspace/baseline/baseline-file.ts'
import { holdToBaseline, type Known } from '../workspace/baseline/hold-to-baseline.ts'
import { FINDING_CODES, UNTRUSTED_CODES } from '../workspace/config/finding-codes.ts'
import type { Finding, Gap } from './finding.ts'

export const CHECK_PART: Part = {
  name: 'check',
  codes: FINDING_CODES.filter((code) => !UNTRUSTED_CODES.includes(code)),
}

/** Less evidence never ends one of these. The others need a test to have run, so a missing shard hides them. */
const NEED_NO_EVIDENCE = ['duplicate', 'bare', 'unverified', 'unused', 'uncovered']

/** A finding of the first code needs a test or a reply of its response, and one of the second says that there may be none. */
const HIDDEN_BY: Record<string, string> = {
  drifted: 'unverified',
  unsent: 'unverified',
  unseen: 'unverified',
  'stale-mock': 'unused',
  unserved: 'unused',
}

interface Run {
  /** Ignored ones too. */
  all: readonly Finding[]
  /** The evidence is from reports, and nothing says that every shard's is among them. */
  isFromReports: boolean
  isWarning(finding: Finding): boolean
}

/** Parts the new findings from those that the baseline has. */
export function applyBaseline(
  findings: readonly Finding[],
  baseline: Known,
  { all, isFromReports, isWarning }: Run,
): { findings: Finding[]; baselined: Finding[]; removable: BaselineEntry[] } {
  const isUntrusted = ({ code }: Finding): boolean => UNTRUSTED_CODES.includes(code)
  const isSound = !all.some(isUntrusted)
  const stands = (code: string | undefined, { fixture, file, error }: BaselineEntry): boolean =>
    all.some(
      (each) => each.code === code && each.fixture === fixture && each.file === file && each.error === error,
    )
  const isUnreached = (entry: BaselineEntry): boolean =>
    stands(HIDDEN_BY[entry.code], entry) && !stands(entry.code, entry)
  const byEntry = new Map(findings.filter((each) => !isUntrusted(each)).map((each) => [entryOf(each), each]))
  const { known, removable } = holdToBaseline(
    {
      faults: [...byEntry.keys()],
      isAdded: (entry) => !isWarning(byEntry.get(entry) as Finding),
      wasLookedFor: (entry) =>
        isSound && (!isFromReports || NEED_NO_EVIDENCE.includes(entry.code)) && !isUnreached(entry),
    },
    baseline,
  )
  const baselined = new Set([...known].map((entry) => byEntry.get(entry) as Finding))
  return { findings: findings.filter((each) => !baselined.has(each)), baselined: [...baselined], removable }
}

/** All that tells a finding from another, and nothing that differs between runs or machines. */
function entryOf(finding: Finding): BaselineEntry {
  const { code, fixture, file, error, route, operation, path } = finding
  const entry = { code, fixture, file, error, route, operation, path }
  switch (finding.code) {
    case 'duplicate':
      return { ...entry, name: finding.first.fixture, at: finding.first.file }
    case 'drifted':
    case 'stale-mock':
      return { ...entry, kind: finding.kind, side: finding.side.name, at: finding.handler?.file }
    case 'unlisted':
      return { ...entry, name: finding.name, side: finding.side.name }
    // Any provider can close these, and the one that they name depends on the order of the reports.
    case 'unsent':
    case 'unseen':
      return { ...entry, variant: withoutValue(finding), kind: finding.cause }
    case 'unserved':
      return { ...entry, variant: withoutValue(finding), side: finding.side.name }
    case 'stale-ignore':
      return { ...entry, fixture: finding.entry.fixture, kind: finding.entry.code }
    default:
      return entry
  }
}

/** An option's name spells out its value, which may be a credential. */
function withoutValue({ variant }: Gap): string | undefined {
  return variant?.replace(
    /^((?:[^" ]|"(?:[^"\\]|\\.)*")* = )(.*)$/s,
    (_, start: string, value: string) =>
      `${start}#${createHash('sha256').update(value).digest('hex').slice(0, 12)}`,
  )
}

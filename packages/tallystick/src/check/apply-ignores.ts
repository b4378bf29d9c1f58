import type { IgnoreEntry } from '../workspace/config/config.ts'
import { excuses } from '../workspace/config/excuses.ts'
import { UNTRUSTED_CODES } from '../workspace/config/finding-codes.ts'
import type { Finding, Subject } from './finding.ts'

/** Parts the findings that stand from those that are excused, and adds `stale-ignore`. */
export function applyIgnores(
  all: readonly Finding[],
  entries: readonly IgnoreEntry[],
  fixtures: readonly Subject[],
): { findings: Finding[]; ignored: Finding[] } {
  const used = new Set<IgnoreEntry>()
  const findings: Finding[] = []
  const ignored: Finding[] = []
  for (const finding of all) {
    const excusing = entries.filter(
      (entry) => (entry.code || !UNTRUSTED_CODES.includes(finding.code)) && excuses(entry, finding),
    )
    for (const entry of excusing) used.add(entry)
    if (excusing.length > 0) ignored.push(finding)
    else findings.push(finding)
  }
  for (const [index, entry] of entries.entries()) {
    if (!entry.code || entry.code === 'breaking' || used.has(entry)) continue
    const { fixture, file } = fixtures.find((subject) => subject.fixture === entry.fixture) ?? {}
    const { error, route, path } = entry
    findings.push({ code: 'stale-ignore', fixture, file, error, route, path, index, entry })
  }
  return { findings, ignored }
}

import { groupBy } from '../contract/group-by.ts'
import { plural } from '../contract/wording.ts'
import { CATALOGUE, type Code } from './catalogue.ts'
import { type Cause, describeCause, groupByCause, isShared } from './cause.ts'

/** What a diagnostic is about. `fixture` is an export's name, and `file` is where that is, from the root. */
export interface Subject {
  fixture?: string
  file?: string
  error?: string
  route?: string
  /** Of a GraphQL fixture. */
  operation?: string
  path?: string
}

/** One finding, whichever command found it. The terminal, the JSON, the page, annotations and JUnit are views of these. */
export interface Diagnostic extends Subject {
  code: Code
  /** The first line makes sense by itself. Further lines give details, or what to write or run. */
  message: string
  /** Absent when it fails the run. `known` is for what the baseline has. */
  status?: 'warning' | 'ignored' | 'known'
  /** Of the `ignore` entry that matches it. */
  reason?: string
  /** The name of the side that must change. */
  side?: string
  /** Where to look, when that is not the fixture. */
  location?: { file?: string | undefined; line?: number }
  /** A failing test's output. It may contain any credential, so JUnit files leave it out. */
  output?: string
  /** Further keys of its entry in the JSON. */
  details?: object
  /** What tells it from others with its code and subject. Baselines store this, so it never differs between runs. */
  identity?: Partial<
    Record<'fixture' | 'name' | 'kind' | 'path' | 'variant' | 'side' | 'at', string | undefined>
  >
  /** A code that only follows from this one, and is not reported: a `drifted` response is also `unverified`. */
  explains?: Code
  /** The observed sides whose traffic matched, and did not count because one of their tests failed. */
  uncounted?: readonly string[]
  /** Diagnostics that share this are shown and counted once. */
  cause?: Cause | undefined
}

export function isFailure({ status }: Diagnostic): boolean {
  return status === undefined
}

export function withStatus(diagnostics: readonly Diagnostic[], status: Diagnostic['status']): Diagnostic[] {
  return diagnostics.filter((each) => each.status === status)
}

export function fullMessage({ message, output }: Diagnostic): string {
  return output ? `${message}\n${output}` : message
}

/** Only the keys that say what a diagnostic is about. */
export function about({ fixture, file, error, route, operation, path }: Subject): Subject {
  return { fixture, file, error, route, operation, path }
}

/** `signIn`, or `the error wrongPassword of signIn`. */
export function nameOfResponse({ fixture, error }: Subject): string {
  return error === undefined ? `${fixture}` : `the error ${error} of ${fixture}`
}

/** Equal for one fixture, or one of its errors. Two files may export the same name. */
export function responseKey({ fixture, file, error }: Subject): string {
  return JSON.stringify([fixture, file, error])
}

export interface Verdict {
  /** `qualified`: nothing fails, but there are warnings or known findings, or something was not tried. */
  outcome: 'holds' | 'qualified' | 'broken'
  /** A sentence, without its full stop. */
  headline: string
}

export interface Claim {
  /** What a run with nothing to report has shown, such as `The contract holds`. */
  success: string
  /** What follows `No` in a qualified result. Default: `findings`. */
  none?: string
  /** What it could not try, as clauses. */
  caveats?: readonly string[]
}

/** The result of every command. It claims no more than the run has shown. */
export function verdictOf(
  diagnostics: readonly Diagnostic[],
  { success, none = 'findings', caveats = [] }: Claim,
): Verdict {
  const causes = oneForEachCause(diagnostics)
  const known = withStatus(causes, 'known').length
  const warnings = withStatus(causes, 'warning').length
  const age = known > 0 ? 'new ' : ''
  const byNoun = groupBy(causes.filter(isFailure), ({ code }) => CATALOGUE[code].noun ?? 'finding')
  const faults = [...byNoun].map(([each, group]) => count(group.length, age + each))
  const others = [
    ...(known > 0 ? [`${known.toLocaleString('en')} known in the baseline`] : []),
    ...(warnings > 0 ? [count(warnings, 'warning')] : []),
  ]
  if (faults.length > 0)
    return { outcome: 'broken', headline: new Intl.ListFormat('en-GB').format([...faults, ...others]) }
  const doubts = [...others, ...caveats].join(', and ')
  if (doubts) return { outcome: 'qualified', headline: `No ${age}${none}, but ${doubts}` }
  return { outcome: 'holds', headline: success }
}

/** What people are shown. A shared cause is described once, and its first case is the example if that has more to say. */
export function oneForEachCause(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  return groupByCause(diagnostics).map((group) => {
    const [first] = group
    if (!isShared(group)) return first
    const example = fullMessage(first).includes('\n') ? [`For example: ${fullMessage(first)}`] : []
    return { ...first, message: [...describeCause(group), ...example].join('\n'), output: undefined }
  })
}

/** Separates the findings that several fixtures share, in lists by the first fixture of each cause, from the others. */
export function splitShared(diagnostics: readonly Diagnostic[]): {
  shared: Diagnostic[][]
  own: Diagnostic[]
} {
  const causes = groupByCause(diagnostics).filter(isShared)
  const all = new Set(causes.flat())
  const shared = [...groupBy(causes, ([first]) => responseKey(first)).values()].map((each) => each.flat())
  return { shared, own: diagnostics.filter((each) => !all.has(each)) }
}

export function count(amount: number, noun: string): string {
  return `${amount.toLocaleString('en')} ${plural(amount, noun)}`
}

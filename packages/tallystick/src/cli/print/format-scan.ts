import { showRoute } from '../../contract/identity.ts'
import { count, type Diagnostic } from '../../diagnostics/diagnostic.ts'
import type { Drafts } from '../../scan/draft/write-drafts.ts'
import type { ScanFinding, ScanSummary } from '../../scan/summarize.ts'
import { describeDrafts } from '../../scan/wording/describe-drafts.ts'
import { GAPS } from '../../scan/wording/gaps.ts'
import { type Cell, formatSections, formatTable, type Palette, printable } from './layout.ts'

const MOST_LISTED = 12

/** The compared routes, those that were not and why, the notes, the findings, the verdict and the next step. */
export function formatScan(summary: ScanSummary, drafts: Drafts | undefined, palette: Palette): string {
  const { bold, dim, red } = palette
  return formatSections([
    table(summary, palette),
    uncompared(summary, palette),
    section(
      bold('Notes'),
      summary.notes.length,
      fewOf(summary.notes).map((note) => `${dim('·')} ${line(note)}`),
      palette,
    ),
    findings(summary, palette),
    ...summary.silences.map((silence) => {
      const [headline, ...rest] = printable(silence).split('\n')
      return [`${red('✗')} ${headline}`, ...rest.map((text) => `  ${text}`)]
    }),
    ...(drafts ? written(drafts, palette) : []),
    [verdict(summary, palette), ...nextStep(summary, drafts, palette)],
  ])
}

/** Users' text on one line, so that it cannot pass for a line of ours. */
function line(text: string): string {
  return printable(text).replaceAll('\n', '\\n')
}

function fewOf(texts: readonly string[]): readonly string[] {
  const rest = texts.length - MOST_LISTED
  return rest > 1 ? [...texts.slice(0, MOST_LISTED), `… and ${rest} more, which --json lists`] : texts
}

function section(heading: string, amount: number, lines: readonly string[], { dim }: Palette): string[] {
  return amount === 0 ? [] : [`${heading} ${dim(`(${amount})`)}`, ...lines.map((text) => `  ${text}`)]
}

function table({ routes }: ScanSummary, palette: Palette): string[] {
  const { dim, green, red, yellow } = palette
  const rows = routes
    .filter(({ compared }) => compared)
    .map(({ replies, mocks, stale, gaps, ...route }): Cell[] => {
      const fits =
        gaps.length > 0 ? { text: '○ fits in part', paint: yellow } : { text: '✓ fits', paint: green }
      return [
        { text: line(showRoute(route)) },
        { text: replies.toLocaleString('en'), paint: dim },
        { text: mocks.toLocaleString('en'), paint: dim },
        stale ? { text: '✗ stale', paint: red } : fits,
      ]
    })
  return rows.length === 0 ? [] : formatTable(['Route', 'Real replies', 'Mocked', 'Mocks'], rows, palette)
}

function uncompared({ routes }: ScanSummary, palette: Palette): string[] {
  const lines = Object.entries(GAPS).flatMap(([gap, { label, meaning }]) => {
    const names = routes
      .filter(({ gaps }) => gaps.some((each) => each === gap))
      .map(({ compared, ...route }) => `${line(showRoute(route))}${compared ? ' (in part)' : ''}`)
    if (names.length === 0) return []
    return [
      `${palette.yellow(`○ ${label}`)}  ${meaning}`,
      ...fewOf(names).map((name) => `  ${palette.dim(name)}`),
    ]
  })
  return section(
    palette.bold('Not compared'),
    routes.filter(({ gaps }) => gaps.length > 0).length,
    lines,
    palette,
  )
}

function findings(summary: ScanSummary, palette: Palette): string[] {
  const { bold, cyan, dim, green, red } = palette

  function describe({
    route,
    operation,
    message,
    path,
    realPath,
    mock,
    real,
    replies,
    handlers,
  }: ScanFinding): string[] {
    const width = Math.max(line(path).length, line(realPath).length)
    const basis = `${replies.toLocaleString('en')} ${replies === 1 ? 'reply' : 'replies'}`
    return [
      `${red('✗')} ${bold(line(showRoute({ route, operation })))}: ${line(message)}`,
      `  ${dim('mock')}  ${line(path).padEnd(width)}  ${red(line(mock))}`,
      `  ${dim('real')}  ${line(realPath).padEnd(width)}  ${green(line(real))}  ${dim(`(${basis})`)}`,
      ...fewOf(
        handlers.map(
          ({ file, line: at, replayed }) => `${file}:${at}${replayed ? ' (no test reaches it)' : ''}`,
        ),
      ).map((place) => `  ${dim(line(place))}`),
    ]
  }

  const advice = `${cyan('→')} Correct the handler, and see whether the client's tests still pass. If the mock is right, the API's tests lack that reply.`
  return section(
    bold(red('stale-mock')),
    summary.findings.length,
    [...summary.findings.flatMap(describe), advice],
    palette,
  )
}

function written(drafts: Drafts, palette: Palette): string[][] {
  const { bold, dim, green } = palette
  const files = drafts.written.map((file) => `${green('+')} ${line(file)}`)
  const notes = describeDrafts(drafts).notes.map((note) => `${dim('·')} ${line(note)}`)
  return [
    section(bold('Written'), files.length, files, palette),
    section(bold('Not drafted'), notes.length, notes, palette),
  ]
}

function verdict(
  { routes, findings, silences }: ScanSummary,
  { bold, dim, green, red, yellow }: Palette,
): string {
  const compared = routes.filter((route) => route.compared).length
  let outcome = green('✓ No stale mock.')
  if (findings.length > 0) outcome = red(`✗ ${count(findings.length, 'finding')}.`)
  else if (silences.length > 0) outcome = red('✗ The scan is incomplete.')
  else if (compared === 0) outcome = yellow('! No mock could be compared.')
  return `${bold(outcome)} ${dim(`${compared} of ${count(routes.length, 'route')} compared.`)}`
}

function nextStep(
  { routes, silences }: ScanSummary,
  drafts: Drafts | undefined,
  { cyan }: Palette,
): string[] {
  if (drafts?.written.length === 0) return ['Nothing was written, since no route is left to draft.']
  if (drafts) {
    return [...describeDrafts(drafts).steps, `Read the drafts, then run tallystick check.`].flatMap(
      (step) => {
        const [text, ...code] = printable(step).split('\n')
        return [`${cyan('→')} ${text}`, ...code.map((each) => `    ${cyan(each)}`)]
      },
    )
  }
  if (silences.length > 0 || !routes.some(({ compared }) => compared)) return []
  return [
    `${cyan('→')} To keep both sides to these replies, draft them as fixtures: ${cyan('tallystick scan --write')}`,
  ]
}

/** One for each handler that gives a stale reply, since each must be fixed. */
export function diagnosticsOfScan(findings: readonly ScanFinding[]): Diagnostic[] {
  return findings.flatMap(({ code, route, operation, message, mock, real, handlers }) => {
    const diagnostic = {
      code,
      message: `${showRoute({ route, operation })}: ${message}\nmock: ${mock}\nreal: ${real}`,
    }
    return handlers.length > 0
      ? handlers.map(({ file, line }) => ({ ...diagnostic, location: { file, line } }))
      : [diagnostic]
  })
}

import { showRoute } from '../../contract/identity.ts'
import { count, verdictOf } from '../../diagnostics/diagnostic.ts'
import type { ScanFinding, ScanSummary } from '../../scan/summarize.ts'
import { GAPS } from '../../scan/to-json.ts'
import type { Drafts } from '../../scan/write-drafts.ts'
import { formatVerdict } from './format-diagnostics.ts'
import { type Cell, formatSections, formatTable, oneLine, type Palette, printable } from './layout.ts'

const MOST_LISTED = 12
const ADVICE = {
  'stale-mock':
    "Correct the handler, and see whether the client's tests still pass. If the mock is right, the API's tests lack that reply.",
  'doubtful-mock':
    'Look at each: scan cannot tell whether it is stale. A fixture can, since it states what is a map or a union.',
}

/** The compared routes, those that were not and why, the notes, the findings, the verdict and the next step. */
export function formatScan(summary: ScanSummary, drafts: Drafts | undefined, palette: Palette): string {
  const { bold, dim, red } = palette
  const notes = fewOf(summary.notes).map((note) => `${dim('·')} ${oneLine(note)}`)
  return formatSections([
    table(summary, palette),
    uncompared(summary, palette),
    section(bold('Notes'), summary.notes.length, notes, palette),
    findings(summary, 'doubtful-mock', palette),
    findings(summary, 'stale-mock', palette),
    ...summary.silences.map((silence) => {
      const [headline, ...rest] = printable(silence).split('\n')
      return [`${red('✗')} ${headline}`, ...rest.map((text) => `  ${text}`)]
    }),
    ...(drafts ? written(drafts, palette) : []),
    [verdict(summary, palette), ...nextStep(summary, drafts, palette)],
  ])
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
    .map(({ replies, mocks, stale, unsure, gaps, ...route }): Cell[] => {
      const fits =
        gaps.length > 0 ? { text: '○ fits in part', paint: yellow } : { text: '✓ fits', paint: green }
      return [
        { text: oneLine(showRoute(route)) },
        { text: replies.toLocaleString('en'), paint: dim },
        { text: mocks.toLocaleString('en'), paint: dim },
        stale ? { text: '✗ stale', paint: red } : unsure ? { text: '? unsure', paint: yellow } : fits,
      ]
    })
  return rows.length === 0 ? [] : formatTable(['Route', 'Real replies', 'Mocked', 'Mocks'], rows, palette)
}

function uncompared({ routes }: ScanSummary, palette: Palette): string[] {
  const lines = Object.entries(GAPS).flatMap(([gap, { label, meaning }]) => {
    const names = routes
      .filter(({ gaps }) => gaps.some((each) => each === gap))
      .map(({ compared, ...route }) => `${oneLine(showRoute(route))}${compared ? ' (in part)' : ''}`)
    if (names.length === 0) return []
    return [
      `${palette.yellow(`○ ${label}`)}  ${meaning}`,
      ...fewOf(names).map((name) => `  ${palette.dim(name)}`),
    ]
  })
  const amount = routes.filter(({ gaps }) => gaps.length > 0).length
  return section(palette.bold('Not compared'), amount, lines, palette)
}

function findings({ diagnostics }: ScanSummary, code: keyof typeof ADVICE, palette: Palette): string[] {
  const { bold, cyan, dim, green, red, yellow } = palette
  const [sign, paint] = code === 'stale-mock' ? ['✗', red] : ['?', yellow]

  function describe(finding: ScanFinding): string[] {
    const { message, path, realPath, mock, real, replies, handlers } = finding
    const width = Math.max(oneLine(path).length, oneLine(realPath).length)
    const basis = `${replies.toLocaleString('en')} ${replies === 1 ? 'reply' : 'replies'}`
    const places = handlers.map(
      (each) => `${each.file}:${each.line}${each.replayed ? ' (no test reaches it)' : ''}`,
    )
    return [
      `${paint(sign)} ${bold(oneLine(showRoute(finding)))}: ${oneLine(message)}`,
      `  ${dim('mock')}  ${oneLine(path).padEnd(width)}  ${paint(oneLine(mock))}`,
      `  ${dim('real')}  ${oneLine(realPath).padEnd(width)}  ${green(oneLine(real))}  ${dim(`(${basis})`)}`,
      ...fewOf(places).map((place) => `  ${dim(oneLine(place))}`),
    ]
  }

  const own = diagnostics.filter((each) => each.code === code)
  const lines = [...own.flatMap(describe), `${cyan('→')} ${ADVICE[code]}`]
  return section(bold(paint(code)), own.length, lines, palette)
}

function written(drafts: Drafts, palette: Palette): string[][] {
  const { bold, dim, green } = palette
  const files = drafts.written.map((file) => `${green('+')} ${oneLine(file)}`)
  const notes = drafts.notes.map((note) => `${dim('·')} ${oneLine(note)}`)
  return [
    section(bold('Written'), files.length, files, palette),
    section(bold('Not drafted'), notes.length, notes, palette),
  ]
}

function verdict({ routes, diagnostics, silences }: ScanSummary, palette: Palette): string {
  const compared = routes.filter((route) => route.compared).length
  let result = verdictOf(diagnostics, { success: 'No stale mock' })
  if (result.outcome !== 'broken' && silences.length > 0)
    result = { outcome: 'broken', headline: 'The scan is incomplete' }
  else if (compared === 0) result = { outcome: 'qualified', headline: 'No mock could be compared' }
  return formatVerdict(result, [`${compared} of ${count(routes.length, 'route')} compared`], palette)
}

function nextStep(
  { routes, silences }: ScanSummary,
  drafts: Drafts | undefined,
  { cyan }: Palette,
): string[] {
  if (drafts?.written.length === 0) return ['Nothing was written, since no route is left to draft.']
  if (drafts) {
    return [...drafts.steps, `Read the drafts, then run tallystick check.`].flatMap((step) => {
      const [text, ...code] = printable(step).split('\n')
      return [`${cyan('→')} ${text}`, ...code.map((each) => `    ${cyan(each)}`)]
    })
  }
  if (silences.length > 0 || !routes.some(({ compared }) => compared)) return []
  return [
    `${cyan('→')} To keep both sides to these replies, draft them as fixtures: ${cyan('tallystick scan --write')}`,
  ]
}

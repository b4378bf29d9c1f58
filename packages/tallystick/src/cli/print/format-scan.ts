import { groupBy } from '../../contract/group-by.ts'
import { showRoute } from '../../contract/identity.ts'
import { firstFew } from '../../contract/wording.ts'
import { CATALOGUE } from '../../diagnostics/catalogue.ts'
import { describeCause, groupByCause, isShared } from '../../diagnostics/cause.ts'
import { count, isFailure, verdictOf, withStatus } from '../../diagnostics/diagnostic.ts'
import { shellQuote } from '../../files/shell-quote.ts'
import type { ScanFinding, ScanSummary } from '../../scan/summarize.ts'
import { GAPS, meaningOf } from '../../scan/to-json.ts'
import { isComplete } from '../../scan/triage.ts'
import type { Drafts } from '../../scan/write-drafts.ts'
import type { Gap } from '../../traffic/compare-routes.ts'
import { formatRemovable, formatVerdict } from './format-diagnostics.ts'
import {
  type Cell,
  formatItem,
  formatSections,
  formatTable,
  indent,
  oneLine,
  type Palette,
  printable,
} from './layout.ts'

const MOST_LISTED = 12
const ADVICE = {
  'stale-mock':
    "Fix the mock, and see whether the client's tests still pass. If the mock is right, add that response to the API's tests or its document.",
  'doubtful-mock':
    'scan cannot tell whether these mocks are stale, so check each one. To settle a doubt, write a fixture for the route.',
}

/** The compared routes, those that were not and why, the notes, the findings, the result and the next step. */
export function formatScan(summary: ScanSummary, drafts: Drafts | undefined, palette: Palette): string {
  const { bold, dim, green, red } = palette
  const bullet = (note: string): string => `${dim('·')} ${oneLine(note)}`
  const written = drafts?.written.map((file) => `${green('+')} ${oneLine(file)}`) ?? []
  const undrafted = drafts?.notes.map(bullet) ?? []
  return formatSections([
    table(summary, palette),
    uncompared(summary, palette),
    untied(summary, palette),
    section(bold('Notes'), summary.notes.length, fewOf(summary.notes).map(bullet), palette),
    findings(summary, 'doubtful-mock', palette),
    findings(summary, 'stale-mock', palette),
    ...summary.missingTraffic.map((reason) => formatItem(red('✗'), reason)),
    formatRemovable(summary.removable, 'scan', palette),
    section(bold('Written'), written.length, written, palette),
    section(bold('Not drafted'), undrafted.length, undrafted, palette),
    [verdict(summary, palette), ...nextStep(summary, drafts, palette)],
  ])
}

function fewOf(texts: readonly string[]): readonly string[] {
  if (texts.length <= MOST_LISTED + 1) return texts
  return firstFew(texts, MOST_LISTED, (amount) => `… and ${amount} more, which --json lists`)
}

function section(
  heading: string,
  amount: number,
  lines: readonly string[],
  { dim }: Palette,
  title = '',
): string[] {
  return amount === 0 ? [] : [`${heading} ${dim(`(${amount})`)}${title}`, ...indent(lines)]
}

function table({ routes, diagnostics }: ScanSummary, palette: Palette): string[] {
  const { dim, green, red, yellow } = palette
  const byRoute = groupBy(diagnostics, showRoute)
  const rows = routes
    .filter(({ compared }) => compared)
    .map(({ replies, mocks, gaps, ...route }): Cell[] => {
      const own = byRoute.get(showRoute(route)) ?? []
      const caveat = own.some(isShown)
        ? '? unsure'
        : own[0]
          ? `○ ${own[0].status}`
          : gaps.length > 0 && '○ fits in part'
      const unfailing = caveat ? { text: caveat, paint: yellow } : { text: '✓ fits', paint: green }
      return [
        { text: oneLine(showRoute(route)) },
        { text: replies.toLocaleString('en'), paint: dim },
        { text: mocks.toLocaleString('en'), paint: dim },
        own.some((each) => isFailure(each) && each.code === 'stale-mock')
          ? { text: '✗ stale', paint: red }
          : unfailing,
      ]
    })
  return rows.length === 0 ? [] : formatTable(['Route', 'Real responses', 'Mocked', 'Mocks'], rows, palette)
}

function uncompared({ routes, document }: ScanSummary, palette: Palette): string[] {
  const lines = Object.entries(GAPS).flatMap(([gap, { label }]) => {
    const names = routes
      .filter(({ gaps }) => gaps.some((each) => each === gap))
      .map(({ compared, ...route }) => `${oneLine(showRoute(route))}${compared ? ' (in part)' : ''}`)
    if (names.length === 0) return []
    return [
      `${palette.yellow(`○ ${label}`)}  ${oneLine(meaningOf(gap as Gap, document))}`,
      ...fewOf(names).map((name) => `  ${palette.dim(name)}`),
    ]
  })
  const amount = routes.filter(({ gaps }) => gaps.length > 0).length
  return section(palette.bold('Not compared'), amount, lines, palette)
}

function untied({ untied: mocks }: ScanSummary, palette: Palette): string[] {
  const lines = mocks.map(({ name, side, file, line }) => `${name}  ${file ? `${file}:${line}` : side}`)
  const reason = 'scan could not tell which API response these mocks replace, so they were not compared.'
  const listed = fewOf(lines).map((line) => `  ${palette.dim(oneLine(line))}`)
  return section(palette.bold('Not matched to a route'), mocks.length, [reason, ...listed], palette)
}

function findings({ diagnostics }: ScanSummary, code: keyof typeof ADVICE, palette: Palette): string[] {
  const { bold, cyan, dim, green, red, yellow } = palette
  const [sign, paint] = code === 'stale-mock' ? ['✗', red] : ['?', yellow]

  function describe(group: readonly [ScanFinding, ...ScanFinding[]]): string[] {
    const [first] = group
    const { message, path, realPath, mock, real, replies, from } = first
    const [headline, routes = ''] = isShared(group) ? describeCause(group) : []
    const width = Math.max(oneLine(path).length, oneLine(realPath).length)
    const basis = from ? `from ${from}` : headline ? `from ${showRoute(first)}` : count(replies, 'response')
    const places = group
      .flatMap(({ handlers }) => handlers)
      .map((each) => `${each.file}:${each.line}${each.replayed ? ' (no test reaches it)' : ''}`)
    return [
      `${paint(sign)} ${headline ? oneLine(headline) : `${bold(oneLine(showRoute(first)))}: ${oneLine(message)}`}`,
      ...(headline ? [`  ${bold(oneLine(routes))}`] : []),
      `  ${dim('mock')}  ${oneLine(path).padEnd(width)}  ${paint(oneLine(mock))}`,
      `  ${dim('real')}  ${oneLine(realPath).padEnd(width)}  ${green(oneLine(real))}  ${dim(`(${oneLine(basis)})`)}`,
      ...fewOf([...new Set(places)]).map((place) => `  ${dim(oneLine(place))}`),
    ]
  }

  const groups = groupByCause(diagnostics.filter((each) => each.code === code && isShown(each)))
  const lines = [...groups.flatMap(describe), `${cyan('→')} ${ADVICE[code]}`]
  return section(bold(paint(code)), groups.length, lines, palette, `  ${CATALOGUE[code].title}`)
}

function isShown({ status }: ScanFinding): boolean {
  return status === undefined || status === 'warning'
}

function verdict({ routes, diagnostics, missingTraffic }: ScanSummary, palette: Palette): string {
  const compared = routes.filter((route) => route.compared).length
  let result = verdictOf(diagnostics, { success: 'No stale mock' })
  if (result.outcome !== 'broken' && missingTraffic.length > 0)
    result = { outcome: 'broken', headline: 'The scan is incomplete' }
  else if (compared === 0) result = { outcome: 'broken', headline: 'No mock could be compared' }
  const extent = [`${compared} of ${count(routes.length, 'route')} compared`]
  const ignored = withStatus(diagnostics, 'ignored').length
  if (ignored > 0) extent.push(`${count(ignored, 'finding')} ignored`)
  return formatVerdict(result, extent, palette)
}

function nextStep(summary: ScanSummary, drafts: Drafts | undefined, { cyan }: Palette): string[] {
  if (drafts?.written.length === 0) return ['Nothing was written, since no route is left to draft.']
  if (drafts) {
    return [...drafts.steps, `Read the drafts, then run tallystick check.`].flatMap((step) => {
      const [text, ...code] = printable(step).split('\n')
      return [`${cyan('→')} ${text}`, ...code.map((each) => `    ${cyan(each)}`)]
    })
  }
  if (!isComplete(summary)) return []
  const api = summary.document === undefined ? '' : ` --api ${oneLine(shellQuote(summary.document))}`
  return [
    `${cyan('→')} To keep checking the API and the client against these responses, draft them as fixtures: ${cyan(`tallystick scan${api} --write`)}`,
  ]
}

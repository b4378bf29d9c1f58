import { isAbsolute, resolve } from 'node:path'
import { attempt } from '../contract/errors.ts'
import { groupBy } from '../contract/group-by.ts'
import { literalPattern } from '../contract/match/formats.ts'
import { CATALOGUE, explainCode } from '../diagnostics/catalogue.ts'
import { type Diagnostic, fullMessage, oneForEachCause, withStatus } from '../diagnostics/diagnostic.ts'
import { displayPath, realPath } from '../files/paths.ts'
import { readText } from '../files/read-text.ts'
import { printable } from './print/layout.ts'
import type { Terminal } from './terminal.ts'

/** The runner takes `::` at the start of a trimmed line for a command, and `##[` anywhere. */
const COMMAND_MARK = /:(?=:)(?<=(?:^|[\r\n])\p{White_Space}*:)|(?<=##)\[/gu

/**
 * Under GitHub Actions, a terminal that can annotate, and on which nothing else is a workflow command. The runner
 * reads both streams, so annotations go to stderr and leave stdout to the result.
 */
export function underActions(terminal: Terminal, env: NodeJS.ProcessEnv): Terminal {
  if (env.GITHUB_ACTIONS !== 'true') return terminal
  const { cwd, stdout, stderr } = terminal
  const workspace = env.GITHUB_WORKSPACE || cwd
  const checkout = attempt(() => realPath(workspace)) ?? workspace
  const guarded = (stream: Terminal['stdout']): Terminal['stdout'] => ({
    isTTY: stream.isTTY,
    write: (text) => stream.write(escapeCommands(text)),
  })
  return {
    cwd,
    stdout: guarded(stdout),
    stderr: guarded(stderr),
    annotate(command, root, diagnostics) {
      for (const status of [undefined, 'warning'] as const) {
        for (const group of toAnnotate(withStatus(diagnostics, status)))
          stderr.write(`${toCommand(command, group, root, checkout)}\n`)
      }
    },
  }
}

/** The escape is JSON's own, so a JSON document keeps its value. */
function escapeCommands(text: string): string {
  return text.replace(COMMAND_MARK, (mark) => `\\u00${mark.charCodeAt(0).toString(16)}`)
}

/** Of errors, and of warnings, for one step. */
const MOST_ANNOTATIONS = 10

/** The causes at one place share an annotation. The most serious come first, and the last counts what GitHub would not show. */
function toAnnotate(diagnostics: readonly Diagnostic[]): [Diagnostic, ...Diagnostic[]][] {
  const order = Object.keys(CATALOGUE)
  const causes = oneForEachCause(diagnostics).sort((a, b) => order.indexOf(a.code) - order.indexOf(b.code))
  const byPlace = groupBy(causes, (each) => {
    const place = each.location ?? { file: each.file, fixture: each.fixture }
    return place.file === undefined ? each.code : JSON.stringify(place)
  })
  const groups = [...byPlace.values()]
  if (groups.length <= MOST_ANNOTATIONS) return groups
  const rest = [...groupBy(groups.slice(MOST_ANNOTATIONS - 1).flat(), ({ code }) => code)].map(
    ([code, same]): Diagnostic => ({
      code,
      status: same[0].status,
      message: `And ${same.length} more of ${code}, which this step's log lists.`,
    }),
  )
  return [...groups.slice(0, MOST_ANNOTATIONS - 1), rest as [Diagnostic, ...Diagnostic[]]]
}

function toCommand(
  command: string,
  group: [Diagnostic, ...Diagnostic[]],
  root: string,
  checkout: string,
): string {
  const [first] = group
  const codes = [...new Set(group.map(({ code }) => code))]
  const title = `tallystick ${command}: ${codes.join(', ')}${first.fixture && !first.location ? ` in ${first.fixture}` : ''}`
  const lines = [...group.map(fullMessage), ...codes.map(explainCode)]
  const properties = Object.entries({ title, ...placeOf(first, root, checkout) }).flatMap(([key, value]) =>
    value === undefined ? [] : `${key}=${encode(String(value), /[%\n:,]/g)}`,
  )
  return `::${first.status ?? 'error'} ${properties.join(',')}::${encode(lines.join('\n'), /[%\n]/g)}`
}

function placeOf(
  { location, file, fixture }: Diagnostic,
  root: string,
  checkout: string,
): Diagnostic['location'] {
  const name = location ? location.file : file
  if (name === undefined) return {}
  const path = resolve(root, name)
  const inCheckout = displayPath(path, checkout)
  if (inCheckout.startsWith('../') || isAbsolute(inCheckout)) return {}
  return {
    file: inCheckout,
    line: location || fixture === undefined ? location?.line : findExport(path, fixture),
  }
}

function encode(text: string, special: RegExp): string {
  return escapeCommands(printable(text)).replace(special, encodeURIComponent)
}

/** The line that declares an export, or a JSON file's key. It reads text, and gives up quietly: the line number is optional. */
export function findExport(file: string, name: string): number | undefined {
  const lines = attempt(() => readText(file).split('\n')) ?? []
  const word = `${literalPattern(name)}(?![\\w$])`
  const declares = new RegExp(
    /\.json$/i.test(file)
      ? `^[\\s{,]*${literalPattern(JSON.stringify(name))}\\s*:`
      : `^\\s*(?:(?:export )?(?:const|let|var) |export |(?:module\\.)?exports\\.)${word}`,
  )
  // A nested key or a local may have the same name.
  const [outermost] = lines
    .flatMap((text, i) => (declares.test(text) ? { line: i + 1, indent: text.search(/\S/) } : []))
    .sort((a, b) => a.indent - b.indent)
  return outermost?.line
}

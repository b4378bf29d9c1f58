import { existsSync, realpathSync } from 'node:fs'
import { isAbsolute, resolve } from 'node:path'
import { displayPath } from '../../files/display-path.ts'
import { printable } from '../print/printable.ts'
import type { Terminal } from '../terminal.ts'
import type { Annotation } from './annotation.ts'
import { findExport } from './find-export.ts'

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
  const checkout = existsSync(workspace) ? realpathSync(workspace) : workspace
  const guarded = (stream: Terminal['stdout']): Terminal['stdout'] => ({
    isTTY: stream.isTTY,
    write: (text) => stream.write(defuse(text)),
  })
  return {
    cwd,
    stdout: guarded(stdout),
    stderr: guarded(stderr),
    annotate(root, annotations) {
      for (const annotation of annotations) stderr.write(`${toCommand(annotation, root, checkout)}\n`)
    },
  }
}

/** The escape is JSON's own, so a JSON document keeps its value. */
function defuse(text: string): string {
  return text.replace(COMMAND_MARK, (mark) => `\\u00${mark.charCodeAt(0).toString(16)}`)
}

function toCommand(annotation: Annotation, root: string, checkout: string): string {
  const { level, title, message } = annotation
  const properties = Object.entries({ title, ...placeOf(annotation, root, checkout) }).flatMap(
    ([key, value]) => (value === undefined ? [] : `${key}=${encode(String(value), /[%\n:,]/g)}`),
  )
  return `::${level} ${properties.join(',')}::${encode(message, /[%\n]/g)}`
}

function placeOf(
  { file, line, fixture }: Annotation,
  root: string,
  checkout: string,
): Pick<Annotation, 'file' | 'line'> {
  if (file === undefined) return {}
  const path = resolve(root, file)
  const inCheckout = displayPath(path, checkout)
  if (inCheckout.startsWith('../') || isAbsolute(inCheckout)) return {}
  return { file: inCheckout, line: line ?? (fixture === undefined ? undefined : findExport(path, fixture)) }
}

function encode(text: string, special: RegExp): string {
  return defuse(printable(text)).replace(special, encodeURIComponent)
}

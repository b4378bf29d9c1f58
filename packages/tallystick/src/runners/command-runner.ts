import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { stripVTControlCharacters } from 'node:util'
import type { Evidence } from '../evidence/evidence.ts'
import { JOURNAL, type JournalLine } from '../evidence/journal.ts'
import { ancestors } from '../files/paths.ts'
import { shellQuote } from '../files/shell-quote.ts'
import { runToEnd, withScratch } from '../process/supervisor.ts'
import type { Side } from '../workspace/sides/side.ts'
import { startRecording } from './record/recording.ts'
import type { SuiteRun } from './reports/suite-run.ts'
import type { RunContext, Runner } from './runner.ts'
import { announceWaits, sideEnvironment } from './side-process.ts'

/** Any other test runner, as a shell command. No mutant can reach it, so it has no session. */
export const commandRunner: Runner = { run }

function run(side: Side, { signal, say, recorder, env: added }: RunContext): Promise<SuiteRun> {
  return withScratch(async (scratch) => {
    const journal = join(scratch, 'journal')
    const command = [side.command, ...side.args.map(shellQuote)].join(' ')
    const bins = ancestors(side.dir).map((dir) => join(dir, 'node_modules', '.bin'))
    const recording = recorder && startRecording(side, recorder, scratch)
    const env = {
      ...sideEnvironment(),
      ...added,
      ...recording?.env,
      PATH: [...bins, ...(recording ? shimNode(recording.preload, scratch) : []), process.env.PATH].join(
        delimiter,
      ),
      [JOURNAL]: journal,
    }
    const log = join(scratch, 'output.log')
    const running = runToEnd(command, { cwd: side.dir, env, log, signal })
    const describe = (text: string): string => `\`${command}\`, which ${lastPrinted(text)}`
    const { exitedWell, output: printed } = await announceWaits(running, {
      side: side.name,
      file: log,
      describe,
      say,
    })
    await recording?.play(signal)
    if (!exitedWell) {
      const output = `\`${command}\` failed.\n${failurePart(printed)}`
      return { files: [], failure: { origin: side.name, output, isCommand: true } }
    }
    const tallystick = readJournal(journal)
    return {
      files: [{ side, name: side.folder, assertionResults: [{ status: 'passed', meta: { tallystick } }] }],
    }
  })
}

function lastPrinted(output: string): string {
  const line = stripVTControlCharacters(output)
    .trim()
    .split(/[\r\n]/)
    .at(-1)
  return line ? `last printed ${JSON.stringify(line.trim().slice(0, 200))}` : 'has printed nothing'
}

/** Runners print what passed first. */
function failurePart(output: string): string {
  const lines = output.trimEnd().split('\n')
  const first = lines.findIndex((line) => /^\W*(?:not ok|FAIL|\d+\) )|[✖✗×●]|Error\b/.test(line))
  return lines.slice(first < 0 ? -15 : first).join('\n')
}

/**
 * Folders for the path, with a `node` that puts `preload` back into `NODE_OPTIONS`. Many a test script sets that
 * variable anew, and would record nothing. Windows runs no such script, and gets none.
 */
function shimNode(preload: string, scratch: string): string[] {
  if (process.platform === 'win32') return []
  const folder = join(scratch, 'bin')
  const script = `#!/bin/sh
preload=${shellQuote(preload)}
case "$NODE_OPTIONS" in *"$preload"*) ;; *) export NODE_OPTIONS="$preload $NODE_OPTIONS" ;; esac
exec ${shellQuote(process.execPath)} "$@"
`
  mkdirSync(folder)
  writeFileSync(join(folder, 'node'), script, { mode: 0o700 })
  return [folder]
}

/** The entries that tests wrote into a folder, and did not take back. */
function readJournal(folder: string): Evidence[] {
  const entries = new Map<string, Evidence>()
  for (const name of existsSync(folder) ? readdirSync(folder) : []) {
    // What follows the last line break is empty, or was cut off when its worker was killed.
    for (const text of readFileSync(join(folder, name), 'utf8').split('\n').slice(0, -1)) {
      const line: JournalLine = JSON.parse(text)
      if ('withdrawn' in line) entries.delete(line.withdrawn)
      else entries.set(line.id, line.evidence)
    }
  }
  return [...entries.values()]
}

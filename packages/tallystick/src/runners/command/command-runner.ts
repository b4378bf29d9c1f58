import { delimiter, join } from 'node:path'
import { JOURNAL } from '../../evidence/journal.ts'
import { ancestors } from '../../files/paths.ts'
import { shellQuote } from '../../files/shell-quote.ts'
import { runToEnd, withScratch } from '../../process/supervisor.ts'
import type { Recorder } from '../../traffic/exchange.ts'
import type { Side } from '../../workspace/sides/side.ts'
import { sideEnvironment } from '../process/side-environment.ts'
import { startRecording } from '../record/recording.ts'
import { readJournal } from '../reports/read-journal.ts'
import type { SuiteRun } from '../reports/suite-run.ts'
import type { Runner } from '../runner.ts'
import { shimNode } from './shim-node.ts'

/** Any other test runner, as a shell command. No mutant can reach it, so it has no session. */
export const commandRunner: Runner = { run }

function run(side: Side, _root: string, signal: AbortSignal, recorder?: Recorder): Promise<SuiteRun> {
  return withScratch(async (scratch) => {
    const journal = join(scratch, 'journal')
    const command = [side.command, ...side.args.map(shellQuote)].join(' ')
    const bins = ancestors(side.dir).map((dir) => join(dir, 'node_modules', '.bin'))
    const recording = recorder && startRecording(side, recorder, scratch)
    const env = {
      ...sideEnvironment(),
      ...recording?.env,
      PATH: [...bins, ...(recording ? shimNode(recording.preload, scratch) : []), process.env.PATH].join(
        delimiter,
      ),
      [JOURNAL]: journal,
    }
    const { exitedWell, output: printed } = await runToEnd(command, {
      cwd: side.dir,
      env,
      log: join(scratch, 'output.log'),
      signal,
    })
    await recording?.play(signal)
    if (!exitedWell) {
      const output = `\`${command}\` failed.\n${failurePart(printed)}`
      return { files: [], failure: { origin: side.name, output, isCommand: true } }
    }
    const tallystick = readJournal(journal).map(({ evidence }) => evidence)
    return {
      files: [{ side, name: side.folder, assertionResults: [{ status: 'passed', meta: { tallystick } }] }],
    }
  })
}

/** Runners print what passed first. */
function failurePart(output: string): string {
  const lines = output.trimEnd().split('\n')
  const first = lines.findIndex((line) => /^\W*(?:not ok|FAIL|\d+\) )|[✖✗×●]|Error\b/.test(line))
  return lines.slice(first < 0 ? -15 : first).join('\n')
}

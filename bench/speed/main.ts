import { parseArgs } from 'node:util'
import { BENCHMARKS } from './benchmarks.ts'
import { formatRows } from './format-rows.ts'
import { isMet, type Row } from './row.ts'

const USAGE = `Usage: npm run bench -- [name...] [--markdown] [--only <fixture>]
Names: ${Object.keys(BENCHMARKS).join(', ')}. Without one, all run. --only narrows drift.
Exit codes: 0 every target is met; 1 one is not, or a contestant failed; 2 wrong use.`

function readArguments(): { names: string[]; markdown: boolean; only: string[] } {
  try {
    const { positionals: names, values } = parseArgs({
      allowPositionals: true,
      options: {
        markdown: { type: 'boolean', default: false },
        only: { type: 'string', multiple: true, default: [] },
      },
    })
    const unknown = names.find((name) => !Object.hasOwn(BENCHMARKS, name))
    if (unknown !== undefined) throw new Error(`There is no benchmark named ${unknown}.`)
    return { names, ...values }
  } catch (error) {
    console.error(`${(error as Error).message}\n${USAGE}`)
    process.exit(2)
  }
}

const { names, markdown, only } = readArguments()
const rows: Row[] = []
for (const [name, measure] of Object.entries(BENCHMARKS)) {
  if (names.length > 0 && !names.includes(name)) continue
  console.error(`Measuring ${name}…`)
  rows.push(...(await measure({ only })))
}
console.log(formatRows(rows, markdown))
process.exitCode = rows.every(isMet) ? 0 : 1

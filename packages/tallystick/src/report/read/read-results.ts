import { TallystickError } from '../../contract/errors.ts'
import { own } from '../../contract/json.ts'
import { DEEPEST_NESTING } from '../../contract/validate/snapshot.ts'
import { displayPath } from '../../files/display-path.ts'
import { parseJson } from '../../files/read/parse-json.ts'
import { readText } from '../../files/read/read-text.ts'
import type { CheckResults, DriftResults, Results } from '../results.ts'
import { CHECK_SHAPE, DRIFT_SHAPE } from './document-shapes.ts'
import { mergeDrift } from './merge-drift.ts'

/** The deepest valid fixture, inside `{ fixtures: [{ value: { … } }] }`. */
const DEEPEST_RESULT = DEEPEST_NESTING + 4

const REMAKE = 'Make it with `tallystick check --json` or `tallystick drift --json`.'

/** Reads saved `check --json` and `drift --json` documents, and merges the shards among them. */
export function readResults(files: readonly string[]): Results {
  const documents = files.map((file) => ({ name: displayPath(file), ...readResult(file) }))
  const [first, second] = documents.filter(({ check }) => check)
  if (first && second) {
    throw new TallystickError(
      `${first.name} and ${second.name} are both results of check, and a page shows one. To merge sharded tests, give the runner's reports to \`tallystick check --from\`.`,
    )
  }
  const parts = documents.flatMap(({ name, drift }) => (drift ? { name, drift } : []))
  return { check: first?.check, drift: mergeDrift(parts) }
}

function readResult(file: string): Results {
  const document = parseJson(readText(file), file, DEEPEST_RESULT)
  const refusal = (problem: string): Error => new TallystickError(`${displayPath(file)} ${problem}`)
  const has = (key: string): boolean => own(document, key) !== undefined

  const version = own(document, 'version')
  if (typeof version === 'number' && version !== 1) {
    throw refusal(`has version ${version}, and this release reads version 1. Use the release that made it.`)
  }
  if (has('testResults')) throw refusal("is a test runner's report. Give it to `tallystick check --from`.")
  if (!has('mutants') && !has('findings'))
    throw refusal(`has neither \`findings\` nor \`mutants\`. ${REMAKE}`)
  if (has('mutants') && has('findings')) throw refusal(`has both \`findings\` and \`mutants\`. ${REMAKE}`)
  if (version !== 1) throw refusal(`is not a valid result: \`version\` must be 1. ${REMAKE}`)

  const problem = (has('mutants') ? DRIFT_SHAPE : CHECK_SHAPE)(document, '')
  if (problem) throw refusal(`is not a valid result: ${problem}. ${REMAKE}`)
  return has('mutants') ? { drift: document as DriftResults } : { check: document as CheckResults }
}

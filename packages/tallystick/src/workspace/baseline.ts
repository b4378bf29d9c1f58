import { existsSync } from 'node:fs'
import { join, resolve, sep } from 'node:path'
import * as v from 'valibot'
import { TallystickError } from '../contract/errors.ts'
import { own } from '../contract/json.ts'
import { type Baseline, type BaselineEntry, ENTRY_FIELDS, keyOfEntry } from '../diagnostics/baseline.ts'
import { CATALOGUE, CHECK_CODES, HOLE_CODES } from '../diagnostics/catalogue.ts'
import { count } from '../diagnostics/diagnostic.ts'
import { parseJson } from '../files/parse-json.ts'
import { displayPath } from '../files/paths.ts'
import { readText } from '../files/read-text.ts'
import { firstProblem, type Schema, strictObject } from '../files/schema.ts'
import { assertWritable, writeText } from '../files/write-files.ts'
import { DEFAULT_FIXTURES, type Workspace } from './open-workspace.ts'

export const BASELINE_FILE = 'tallystick.baseline.json'

/** Each command's list in the file, and the codes that it may hold. */
const PARTS = {
  check: CHECK_CODES.filter((code) => !CATALOGUE[code].isSerious),
  drift: [...HOLE_CODES, 'unstated'],
  scan: ['stale-mock', 'doubtful-mock'],
}

type Part = keyof typeof PARTS
type Lists = Record<Part, BaselineEntry[]>

const REMAKE = 'Fix it, or delete it and run `check`, `drift` and `scan` with --update-baseline.'

/** Reads a command's part before any suite runs, so that a long run does not end in a file that cannot be used. */
export function openBaseline(
  { root, config, fixtureSource }: Workspace,
  part: Part,
  isUpdate: boolean | undefined,
  say: (line: string) => void,
): Baseline {
  const entries = readBaseline(root, part)[part]
  if (isUpdate) assertWritable(join(root, BASELINE_FILE))
  const isWhole = fixtureSource === resolve(root, config.fixtures ?? DEFAULT_FIXTURES)

  function isInScope({ file }: BaselineEntry): boolean {
    return isWhole || (file !== undefined && (resolve(root, file) + sep).startsWith(fixtureSource + sep))
  }

  function update(next: BaselineEntry[]): void {
    // The other command may have written its part while this one ran.
    writeBaseline(root, { ...readBaseline(root, part), [part]: next })
    say(
      `Wrote ${BASELINE_FILE}: ${count(next.length, 'fault')} known to ${part}, from ${entries.length} before.`,
    )
  }

  return { entries, isInScope, update: isUpdate ? update : undefined }
}

/** With no file, nothing is known. */
function readBaseline(root: string, part: Part): Lists {
  const file = join(root, BASELINE_FILE)
  if (!existsSync(file)) return { check: [], drift: [], scan: [] }
  const refusal = (problem: string): Error => new TallystickError(`${displayPath(file)} ${problem}`)
  const source = readText(file)
  if (/^<{7} /m.test(source))
    throw refusal('has a merge conflict. Take either version, and run with --update-baseline.')

  const document = parseJson(source, file)
  const version = own(document, 'version')
  if (typeof version === 'number' && version > 1)
    throw refusal(`has version ${version}, and this release reads version 1. Upgrade Tallystick.`)
  const problem = version === 1 ? firstProblem(schemaOf(part), document) : '`version` must be 1'
  if (problem) throw refusal(`is not a valid baseline (${problem}). ${REMAKE}`)
  const { check = [], drift = [], scan = [] } = document as Partial<Lists>
  return { check, drift, scan }
}

function writeBaseline(root: string, { check, drift, scan }: Lists): void {
  // Older releases reject a list that they do not know, so `scan` is there only if it has entries.
  const document = {
    version: 1,
    check: sorted(check),
    drift: sorted(drift),
    ...(scan.length > 0 && { scan: sorted(scan) }),
  }
  const source = JSON.stringify(document, ['version', ...Object.keys(PARTS), ...ENTRY_FIELDS], 2)
  writeText(join(root, BASELINE_FILE), `${source}\n`)
}

/** By code unit, so that no machine's locale decides. */
function sorted(entries: readonly BaselineEntry[]): unknown[] {
  return entries
    .map(keyOfEntry)
    .sort()
    .map((key) => JSON.parse(key))
}

/** An unknown key is rejected: skipping it would widen its entry, and an update would lose it. */
function schemaOf(part: Part): Schema {
  const fields = Object.fromEntries(ENTRY_FIELDS.map((field) => [field, v.optional(v.string())]))
  const entries = (code: Schema): Schema => v.optional(v.array(strictObject({ ...fields, code })))
  return strictObject({
    version: v.number(),
    check: entries(v.string()),
    drift: entries(v.string()),
    scan: entries(v.string()),
    [part]: entries(v.picklist(PARTS[part])),
  })
}

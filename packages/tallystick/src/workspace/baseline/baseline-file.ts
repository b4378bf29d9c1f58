import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { TallystickError } from '../../contract/errors.ts'
import { isObject, own } from '../../contract/json.ts'
import { displayPath } from '../../files/display-path.ts'
import { parseJson } from '../../files/read/parse-json.ts'
import { readText } from '../../files/read/read-text.ts'
import { list, oneOf, optional, record, type Shape, text } from '../../files/read/shape.ts'
import { writeText } from '../../files/write/write-text.ts'
import { type BaselineEntry, ENTRY_FIELDS, keyOfEntry } from './baseline-entry.ts'

export const BASELINE_FILE = 'tallystick.baseline.json'

/** One command's list in the file, and the codes that it may hold. */
export interface Part {
  name: 'check' | 'drift'
  codes: readonly string[]
}

type Baseline = Record<Part['name'], BaselineEntry[]>

const REMAKE = 'Mend it, or delete it and run `check` and `drift` with --update-baseline.'

/** With no file, nothing is known. */
export function readBaseline(root: string, part: Part): Baseline {
  const file = join(root, BASELINE_FILE)
  if (!existsSync(file)) return { check: [], drift: [] }
  const refusal = (problem: string): Error => new TallystickError(`${displayPath(file)} ${problem}`)
  const source = readText(file)
  if (/^<{7} /m.test(source))
    throw refusal('has a merge conflict. Take either version, and run with --update-baseline.')

  const document = parseJson(source, file)
  const version = own(document, 'version')
  if (typeof version === 'number' && version > 1)
    throw refusal(`has version ${version}, and this release reads version 1. Upgrade Tallystick.`)
  const problem = version === 1 ? shapeOf(part)(document, '') : '`version` must be 1'
  if (problem) throw refusal(`is not a valid baseline: ${problem}. ${REMAKE}`)
  const { check = [], drift = [] } = document as Partial<Baseline>
  return { check, drift }
}

export function writeBaseline(root: string, { check, drift }: Baseline): void {
  const document = { version: 1, check: sorted(check), drift: sorted(drift) }
  const source = JSON.stringify(document, ['version', 'check', 'drift', ...ENTRY_FIELDS], 2)
  writeText(join(root, BASELINE_FILE), `${source}\n`)
}

/** By code unit, so that no machine's locale decides. */
function sorted(entries: readonly BaselineEntry[]): unknown[] {
  return entries
    .map(keyOfEntry)
    .sort()
    .map((key) => JSON.parse(key))
}

function shapeOf({ name, codes }: Part): Shape {
  const fields = Object.fromEntries(ENTRY_FIELDS.map((field) => [field, optional(text)]))
  const entries = (code: Shape): Shape => optional(list(closed({ ...fields, code })))
  return closed({
    version: () => undefined,
    check: entries(text),
    drift: entries(text),
    [name]: entries(oneOf(codes)),
  })
}

/** A key that was passed over would widen its entry, and an update would lose it. */
function closed(fields: Record<string, Shape>): Shape {
  return (value, path) => {
    const stray = Object.keys(isObject(value) ? value : {}).find((key) => !Object.hasOwn(fields, key))
    if (stray === undefined) return record(fields)(value, path)
    return `\`${path && `${path}.`}${stray}\` is not a key that this release knows`
  }
}

import * as v from 'valibot'
import { isObject } from '../contract/json.ts'
import { formatPath, type Path } from '../contract/paths.ts'
import { suggest } from '../contract/wording.ts'

/** A Valibot schema. A message in it follows the field's path, as in `v.minValue(1, 'must be positive')`. */
export type Schema = v.GenericSchema<unknown>

const EXPECTED: Record<string, string> = {
  array: 'an array',
  boolean: 'true or false',
  function: 'a function',
  integer: 'a whole number',
  number: 'a number',
  string: 'a string',
}

/** Everything that is wrong with a value. `path` is empty for the value itself. */
export function findProblems(schema: Schema, value: unknown): { path: string; message: string }[] {
  const { issues = [] } = v.safeParse(schema, value, { message: describe, abortPipeEarly: true })
  return issues.map(({ path = [], message }) => ({
    path: formatPath(path.map(({ key }) => key) as Path),
    message,
  }))
}

/** Such as "`rows[0].file` must be a string", with no full stop. */
export function firstProblem(schema: Schema, value: unknown): string | undefined {
  const [problem] = findProblems(schema, value)
  return problem && `${problem.path ? `\`${problem.path}\`` : 'it'} ${problem.message}`
}

/** Valibot's own objects take an array too. */
export const anyObject = v.custom<Record<string, unknown>>(isObject, 'must be an object')

/** Other keys are let through, as a later release may add some. */
export function object<Entries extends Record<string, Schema>>(entries: Entries) {
  return v.pipe(v.unknown(), anyObject, v.object(entries, describeKey(entries)))
}

/** Any other key is rejected, with a suggestion of a similar one. */
export function strictObject<Entries extends Record<string, Schema>>(entries: Entries) {
  return v.pipe(v.unknown(), anyObject, v.strictObject(entries, describeKey(entries)))
}

function describe({ type, expected }: v.BaseIssue<unknown>): string {
  if (type === 'picklist') return `must be one of ${expected?.replace(/[()"]/g, '').replaceAll(' |', ',')}`
  return `must be ${EXPECTED[type] ?? expected}`
}

function describeKey(entries: Record<string, Schema>): (issue: v.BaseIssue<unknown>) => string {
  return ({ path, input }) => {
    const key = String(path?.[0].key)
    if (input !== undefined) return `is not a known key; ${suggest(key, Object.keys(entries))}`
    return `is missing: it ${findProblems(entries[key] as Schema, undefined)[0]?.message ?? 'is required'}`
  }
}

import { isObject, own } from '../json.ts'
import { type Field, isTypename, type Operation, TYPENAME } from './operation.ts'
import { walkData } from './walk-data.ts'

/** Each field that an operation selects, by its place in `data` and its name. `__typename` is left out. */
export function selectedFields({ root }: Operation): string[] {
  const list = (fields: readonly Field[], at: readonly string[]): string[] =>
    fields
      .filter((field) => !isTypename(field))
      .flatMap((field) => [idOf(at, field), ...list(field.selection?.fields ?? [], [...at, field.key])])
  return [...new Set(list(root.fields, []))].sort()
}

/**
 * A reply to an operation, less the fields that are not among `others`, which is another's `selectedFields`.
 * A key that nobody asked for stays only beside a gap, where it may be the missing field under another name.
 */
export function sharedPart(body: unknown, { root }: Operation, others: ReadonlySet<string>): unknown {
  const copy = structuredClone(body)
  walkData(own(copy, 'data'), [root], (value, selections, path) => {
    if (!isObject(value)) return
    const at = path.slice(1).filter((step) => typeof step === 'string')
    const fields = selections.flatMap((each) => each.fields)
    const shared = fields.filter((field) => others.has(idOf(at, field)))
    const hasGap = shared.some(({ key }) => own(value, key) === undefined)
    for (const key of Object.keys(value)) {
      const isAt = (field: Field): boolean => field.key === key
      if (!(fields.some(isAt) || key === TYPENAME ? shared.some(isAt) : hasGap)) delete value[key]
    }
  })
  return copy
}

/** A reply, less each key that an operation does not select. `__typename` stays. */
export function selectedPart(body: unknown, { root }: Operation): unknown {
  const copy = structuredClone(body)
  walkData(own(copy, 'data'), [root], (value, selections) => {
    if (!isObject(value)) return
    const keys = [TYPENAME, ...selections.flatMap(({ fields }) => fields.map(({ key }) => key))]
    for (const key of Object.keys(value)) if (!keys.includes(key)) delete value[key]
  })
  return copy
}

/** Whether an operation asks for what stands at a path below `data`, or for something that holds it whole. */
export function selects({ root }: Operation, path: readonly unknown[]): boolean {
  let { fields } = root
  for (const key of path.filter((step) => typeof step === 'string')) {
    const named = fields.filter((field) => field.key === key)
    if (named.length === 0) return fields.length === 0
    fields = named.flatMap(({ selection }) => selection?.fields ?? [])
  }
  return true
}

function idOf(at: readonly string[], { key, name }: Field): string {
  return `${[...at, key].join('.')} ${name}`
}

import { groupBy } from '../group-by.ts'
import { isObject, own } from '../json.ts'
import {
  type Field,
  isTypename,
  type Operation,
  printField,
  SWITCH,
  TYPENAME,
  type Value,
} from './operation.ts'

/** One way in which two operations differ. It was added if it has no `before`, and dropped if it has no `after`. */
export interface OperationChange {
  what: 'operation' | 'variable' | 'field' | 'argument'
  /** The keys that lead to the field, or to the argument's field, from `data`. */
  path: readonly string[]
  /** Of the variable or the argument. */
  name?: string
  /** As GraphQL writes it: an operation's head, a variable's type, a field with its conditions, an argument's value. */
  before: string | undefined
  after: string | undefined
  /** An argument's, as data. */
  values?: readonly [before: Value | undefined, after: Value | undefined]
}

/**
 * How two operations differ in meaning. `data` holds examples of a response's `data`. With no schema, only their
 * `__typename`s can show that a type condition, such as a fragment's, makes no difference.
 */
export function compareOperations(
  before: Operation,
  after: Operation,
  data: readonly unknown[] = [],
): OperationChange[] {
  if (before === after) return []
  const head = ({ type, name, directives }: Operation): string =>
    [type, ...(name ? [name] : []), ...directives].join(' ')
  const rootType = before.type.replace(/^./, (letter) => letter.toUpperCase())
  const heads: OperationChange = { what: 'operation', path: [], before: head(before), after: head(after) }
  return [
    ...(heads.before === heads.after ? [] : [heads]),
    ...compareVariables(before, after),
    ...compareFields(before.root.fields, after.root.fields, [], data, rootType),
  ]
}

function compareVariables(old: Operation, now: Operation): OperationChange[] {
  return keysOfBoth(old.variables, now.variables).flatMap((name) => {
    const [before, after] = [old, now].map(({ variables }) => variables.get(name)?.declaration)
    return before === after ? [] : { what: 'variable', path: [], name, before, after }
  })
}

export function keysOfBoth(a: ReadonlyMap<string, unknown>, b: ReadonlyMap<string, unknown>): string[] {
  return [...new Set([...a.keys(), ...b.keys()])]
}

function compareFields(
  before: readonly Field[],
  after: readonly Field[],
  at: readonly string[],
  examples: readonly unknown[],
  usualType?: string,
): OperationChange[] {
  const objects = examples.flat(Infinity).filter(isObject)
  const type = soleType(objects, before) ?? usualType
  const stated = [usualType, ...objects.map((object) => own(object, TYPENAME))]
  const [old, now] = [byKey(before, isTypename), byKey(after, isHarmlessTypename(before, after, stated))]
  return keysOfBoth(old, now).flatMap((key) => {
    const path = [...at, key]
    const [olds, nows] = [byHead(old.get(key) ?? [], type), byHead(now.get(key) ?? [], type)]
    const dropped = [...olds.keys()].filter((head) => !nows.has(head))
    const added = [...nows.keys()].filter((head) => !olds.has(head))
    const changes = Array.from(
      { length: Math.max(dropped.length, added.length) },
      (_, i): OperationChange => ({ what: 'field', path, before: dropped[i], after: added[i] }),
    )
    for (const [head, fields] of olds) {
      const others = nows.get(head) ?? (head === dropped[0] ? nows.get(added[0] as string) : undefined)
      if (others === undefined) continue
      const values = objects.map((object) => own(object, key))
      const deeper = compareFields(below(fields), below(others), path, values)
      for (const change of [...compareArguments(fields, others, path), ...deeper]) changes.push(change)
    }
    return changes
  })
}

/** Fields that merge must agree in their arguments, so each is compared with the other side's first. */
function compareArguments(before: Field[], after: Field[], path: readonly string[]): OperationChange[] {
  const [old, now] = [before[0] as Field, after[0] as Field]
  const pairs = [...after.map((each) => [old, each] as const), ...before.map((each) => [each, now] as const)]
  for (const [a, b] of pairs) {
    const changes = keysOfBoth(a.arguments, b.arguments).flatMap((name): OperationChange | never[] => {
      const values = [a.arguments.get(name), b.arguments.get(name)] as const
      const [was, is] = values.map((value) => value?.text)
      return was === is ? [] : { what: 'argument', path, name, before: was, after: is, values }
    })
    if (changes.length > 0) return changes
  }
  return []
}

/** The one type that the examples give a place, unless a condition on another shows that it has several. */
function soleType(objects: readonly object[], fields: readonly Field[]): string | undefined {
  const stated = objects.map((object) => own(object, TYPENAME)).filter((type) => typeof type === 'string')
  const [type] = stated
  return [...stated, ...fields.flatMap(({ on }) => on)].every((each) => each === type) ? type : undefined
}

/** A server rejects a `__typename` too, for a type or a directive that it does not know. So something else must show each. */
function isHarmlessTypename(before: readonly Field[], after: readonly Field[], types: unknown[]) {
  const others = [...before, ...after.filter((field) => !isTypename(field))]
  const known = new Set([...types, ...others.flatMap(({ on, directives }) => [...on, ...directives])])
  return (field: Field): boolean =>
    isTypename(field) &&
    [...field.on, ...field.directives].every((each) => known.has(each) || SWITCH.test(each))
}

function byKey(fields: readonly Field[], isSkipped: (field: Field) => boolean): Map<string, Field[]> {
  const compared = fields.filter((field) => !isSkipped(field))
  return groupBy(compared, ({ key }) => key)
}

/** By how each is written, less its arguments, the fields below it, and a condition on the place's own type. */
function byHead(fields: readonly Field[], type: string | undefined): Map<string, Field[]> {
  return groupBy(fields, (field) => {
    const on = field.on.filter((each) => each !== type)
    return printField({ ...field, on, arguments: new Map() }, field.selection && '{ … }')
  })
}

function below(fields: readonly Field[]): Field[] {
  return fields.flatMap(({ selection }) => selection?.fields ?? [])
}

const LONGEST_SHOWN = 120

/** How a request's document departs from its fixture's, in words that follow "it". */
export function describeChange({ what, path, name, before, after }: OperationChange): string {
  const field = `\`${path.join('.')}\``
  const subject = {
    operation: 'its operation',
    variable: `the variable \`$${name}\``,
    field: `the field ${field}`,
    argument: `the argument \`${name}\` of ${field}`,
  }[what]
  const condition = /^\.\.\. on \w+/.exec(before ?? after ?? '')?.[0].slice(3) ?? ''
  if (before === undefined) return `adds ${subject}${condition}`
  if (after === undefined) return `lacks ${subject}${condition}`
  const isOneConditional = before.startsWith('...') !== after.startsWith('...')
  const hint = isOneConditional ? ' (if that type is the only one there, add its `__typename` to `res`)' : ''
  return `has ${subject} as ${quote(after)}, not ${quote(before)}${hint}`
}

function quote(text: string): string {
  return `\`${text.length > LONGEST_SHOWN ? `${text.slice(0, LONGEST_SHOWN)}…` : text}\``
}

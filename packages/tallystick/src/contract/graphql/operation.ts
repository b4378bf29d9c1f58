/** A GraphQL operation with its fragments written out, and every value in one spelling. */
export interface Operation {
  type: 'query' | 'mutation' | 'subscription'
  name: string | undefined
  directives: readonly string[]
  variables: ReadonlyMap<string, Variable>
  root: Selection
  /** Why a server rejects its document, though that can be read. A stored fixture may have one, and still opens. */
  refusal?: string | undefined
}

export interface Variable {
  /** Such as `[Int!]`. */
  type: string
  /** The type with its default and its directives, such as `Int! = 10`. */
  declaration: string
  default: Value | undefined
}

/** An argument's value, or a variable's default. `text` is how GraphQL writes it. */
export type Value = { text: string } & (
  | { kind: 'list'; items: readonly Value[] }
  | { kind: 'object'; fields: ReadonlyMap<string, Value> }
  | { kind: 'variable'; name: string }
  | { kind: 'enum' | 'string' | 'int' | 'float' | 'boolean' | 'null' }
)

export function isNullable({ type }: Variable): boolean {
  return !type.endsWith('!')
}

export function isRequired(variable: Variable): boolean {
  return !isNullable(variable) && variable.default === undefined
}

/** A default as a client would send it in `variables`. */
export function toJson(value: Value | undefined): unknown {
  if (value?.kind === 'list') return value.items.map(toJson)
  if (value?.kind === 'object')
    return Object.fromEntries(Array.from(value.fields, ([name, field]) => [name, toJson(field)]))
  return value && (value.kind === 'enum' ? value.text : JSON.parse(value.text))
}

export interface Selection {
  /** A field that is selected twice appears here twice. */
  fields: readonly Field[]
  /** The place in the document's text just after its `{`. */
  opensAt: number
}

export interface Field {
  /** What the response calls it: its alias, or else its name. */
  key: string
  name: string
  arguments: ReadonlyMap<string, Value>
  /** The type conditions of the fragments around it. */
  on: readonly string[]
  /** Its own, and those of the fragments around it. */
  directives: readonly string[]
  selection: Selection | undefined
}

export const TYPENAME = '__typename'

export function isTypename({ key, name, arguments: given, selection }: Field): boolean {
  return key === TYPENAME && name === TYPENAME && given.size === 0 && !selection
}

/** A well-formed `@include` or `@skip`, with its variable or its literal. */
export const SWITCH = /^@(include|skip)\(if: (?:\$(\w+)|(true|false))\)$/

export function usedVariables({ directives, root }: Pick<Operation, 'directives' | 'root'>): Set<string> {
  const valuesIn = ({ fields }: Selection): string[] =>
    fields.flatMap((each) => [
      ...each.directives,
      ...Array.from(each.arguments.values(), ({ text }) => text),
      ...(each.selection ? valuesIn(each.selection) : []),
    ])
  const text = [...new Set([...directives, ...valuesIn(root)])].join(' ')
  return new Set(Array.from(text.matchAll(/"(?:\\.|[^"\\])*"|\$(\w+)/g)).flatMap(([, name]) => name ?? []))
}

/** An operation with each field replaced, or left out. `at` has the keys that lead to the field. */
export function mapFields(
  operation: Operation,
  change: (field: Field, at: readonly string[]) => Field | false,
): Operation {
  const map = (selection: Selection, at: readonly string[]): Selection => ({
    ...selection,
    fields: selection.fields.flatMap((field) => {
      const changed = change(field, at)
      return changed
        ? { ...changed, selection: field.selection && map(field.selection, [...at, field.key]) }
        : []
    }),
  })
  return { ...operation, root: map(operation.root, []) }
}

/** A document with no named fragments, and only the variables that are used. */
export function printOperation(operation: Operation): string {
  const { type, name = '', variables, directives, root } = operation
  const used = usedVariables(operation)
  const declared = Array.from(variables)
    .flatMap(([variable, { declaration }]) => (used.has(variable) ? `$${variable}: ${declaration}` : []))
    .join(', ')
  const head = [type, name + (declared && `(${declared})`), ...directives]
  return [...head, printSelection(root)].filter(Boolean).join(' ')
}

function printSelection({ fields }: Selection): string {
  // These may have come from fragments: a field cannot have `@defer`, nor `@skip` or `@include` twice.
  const isAround = (directive: string): boolean => /^@(skip|include|defer)\b/.test(directive)
  const printed = fields.map((field) => {
    const directives = field.directives.filter((each) => !isAround(each))
    const text = printField({ ...field, directives }, field.selection && printSelection(field.selection))
    return field.directives.filter(isAround).reduce((inner, each) => `... ${each} { ${inner} }`, text)
  })
  return `{ ${printed.join(' ') || TYPENAME} }`
}

/** A field as GraphQL writes it, inside its type conditions. `selection` is the text of what stands below it. */
export function printField(
  { key, name, arguments: given, on, directives }: Field,
  selection?: string,
): string {
  const pairs = given.size > 0 ? `(${printPairs(given).join(', ')})` : ''
  const words = [(key === name ? name : `${key}: ${name}`) + pairs, ...directives, selection]
  return on.reduce((inner, type) => `... on ${type} { ${inner} }`, words.filter(Boolean).join(' '))
}

export function printPairs(pairs: ReadonlyMap<string, Value>): string[] {
  return Array.from(pairs, ([name, { text }]) => `${name}: ${text}`)
}

/** Why a document cannot be read. The message continues a sentence about the document. */
export class DocumentError extends Error {}

export const MOST_CHARACTERS = 200_000
export const MOST_LEVELS = 64
/** Fields, arguments, directives and type conditions. Counted with every fragment written out, which a few lines can make billions. */
export const MOST_PARTS = 50_000

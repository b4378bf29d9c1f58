/** A GraphQL operation with its fragments written out, and every value in one spelling. */
export interface Operation {
  type: 'query' | 'mutation' | 'subscription'
  name: string | undefined
  directives: readonly string[]
  variables: ReadonlyMap<string, Variable>
  root: Selection
}

export interface Variable {
  /** With its default and its directives, such as `Int! = 10`. */
  type: string
  /** As JSON. */
  default: unknown
  isNullable: boolean
  /** It is neither nullable nor has a default. */
  isRequired: boolean
}

export interface Selection {
  /** A field that is selected twice stands here twice. */
  fields: readonly Field[]
  /** The place in the document's text just after its `{`. */
  opensAt: number
}

export interface Field {
  /** What the reply calls it: its alias, or else its name. */
  key: string
  name: string
  arguments: ReadonlyMap<string, string>
  /** The type conditions of the fragments around it. */
  on: readonly string[]
  /** Its own, and those of the fragments around it. */
  directives: readonly string[]
  selection: Selection | undefined
}

export const TYPENAME = '__typename'

export function isTypename({ key, name }: Field): boolean {
  return key === TYPENAME && name === TYPENAME
}

/** A field as GraphQL writes it, inside its type conditions. `selection` is the text of what stands below it. */
export function printField(
  { key, name, arguments: given, on, directives }: Field,
  selection?: string,
): string {
  const pairs = given.size > 0 ? `(${Array.from(given, (pair) => pair.join(': ')).join(', ')})` : ''
  const words = [(key === name ? name : `${key}: ${name}`) + pairs, ...directives, selection]
  return on.reduce((inner, type) => `... on ${type} { ${inner} }`, words.filter(Boolean).join(' '))
}

/** Why a document cannot be read. The message continues a sentence about the document. */
export class DocumentError extends Error {}

export const MOST_CHARACTERS = 200_000
export const MOST_LEVELS = 64
/** Fields, arguments, directives and type conditions. Counted with every fragment written out, which a few lines can make billions. */
export const MOST_PARTS = 50_000

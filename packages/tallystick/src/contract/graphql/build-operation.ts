import type * as Ast from '@0no-co/graphql.web'
import {
  DocumentError,
  type Field,
  MOST_LEVELS,
  MOST_PARTS,
  type Operation,
  printPairs,
  type Selection,
  usedVariables,
  type Value,
  type Variable,
} from './operation.ts'
import { nameOf, type ParsedDocument } from './parse-document.ts'

/** The type conditions and directives of the fragments around a field. */
type Around = Pick<Field, 'on' | 'directives'>

/** Writes out the fragments of each operation. Throws a `DocumentError`, since a server rejects a document whole. */
export function buildOperations({ document, openings }: ParsedDocument): Operation[] {
  const defined = document.definitions.filter((each) => each.kind === 'FragmentDefinition')
  const fragments = byName(defined.map((each) => [nameOf(each.name), each]))
  const sets = document.definitions.flatMap(setsIn)
  const opensAt = new Map(sets.map((set, i) => [set, openings[i]]))
  const unspread = new Set(fragments.keys())
  const entered = new Set<string>()
  let parts = 0
  let refusal: string | undefined

  // A fragment may be spread thousands of times, and its values may be long.
  const pairsOf = once(toPairs)
  const directivesOf = once((nodes: readonly Ast.DirectiveNode[] | undefined) => {
    const switches = nodes?.filter(isSwitch).map(({ name }) => name.value) ?? []
    if (new Set(switches).size < switches.length) refusal ??= 'has `@skip` or `@include` twice in one place'
    return (nodes ?? [])
      .map(
        (each) => `@${nameOf(each.name)}${each.arguments ? `(${printSorted(pairsOf(each.arguments))})` : ''}`,
      )
      .sort()
  })

  function definedWith({ directives }: Ast.ExecutableDefinitionNode | Ast.VariableDefinitionNode): string[] {
    if (directives?.some(isSwitch)) refusal ??= 'has `@skip` or `@include` on a definition'
    return directivesOf(directives)
  }

  function toVariable(node: Ast.VariableDefinitionNode): Variable {
    const [type, usual] = [printType(node.type), node.defaultValue && toValue(node.defaultValue)]
    const declaration = [type, ...(usual ? ['=', usual.text] : []), ...definedWith(node)].join(' ')
    return { type, declaration, default: usual }
  }

  function partsOf({ alias, name, arguments: nodes }: Ast.FieldNode): string[] {
    return [(alias?.value ?? '') + name.value, ...Array.from(pairsOf(nodes).values(), ({ text }) => text)]
  }

  function select(set: Ast.SelectionSetNode, depth: number): Selection {
    return { fields: collect(set, { on: [], directives: [] }, depth), opensAt: opensAt.get(set) as number }
  }

  function collect(set: Ast.SelectionSetNode, around: Around, depth: number): Field[] {
    if (depth > MOST_LEVELS) throw new DocumentError(`is nested deeper than ${MOST_LEVELS} levels`)
    return set.selections.flatMap((each): Field | Field[] => {
      const directives = union(around.directives, directivesOf(each.directives))
      parts += sizeOf([...around.on, ...directives, ...(each.kind === 'Field' ? partsOf(each) : [''])])
      if (parts > MOST_PARTS)
        throw new DocumentError(`has more than ${MOST_PARTS} parts once its fragments are written out`)
      if (each.kind === 'Field') {
        return {
          key: nameOf(each.alias ?? each.name),
          name: nameOf(each.name),
          arguments: pairsOf(each.arguments),
          on: around.on,
          directives,
          selection: each.selectionSet && select(each.selectionSet, depth + 1),
        }
      }
      if (each.kind === 'InlineFragment') {
        const on = union(around.on, each.typeCondition ? [nameOf(each.typeCondition.name)] : [])
        return collect(each.selectionSet, { on, directives }, depth + 1)
      }
      return collectFragment(nameOf(each.name), { on: around.on, directives }, depth + 1)
    })
  }

  function collectFragment(name: string, around: Around, depth: number): Field[] {
    const fragment = fragments.get(name)
    if (fragment === undefined)
      throw new DocumentError(`spreads the fragment \`${name}\`, which it does not define`)
    if (entered.has(name)) throw new DocumentError(`spreads the fragment \`${name}\` within itself`)
    unspread.delete(name)
    entered.add(name)
    const on = union(around.on, [nameOf(fragment.typeCondition.name)])
    const directives = union(around.directives, definedWith(fragment))
    const fields = collect(fragment.selectionSet, { on, directives }, depth)
    entered.delete(name)
    return fields
  }

  function build(node: Ast.OperationDefinitionNode): Operation {
    const variables = byName(
      node.variableDefinitions?.map((each) => [nameOf(each.variable.name), toVariable(each)]),
    )
    const [directives, root] = [definedWith(node), select(node.selectionSet, 1)]
    const used = usedVariables({ directives, root })
    for (const name of [...used, ...variables.keys()]) {
      if (!variables.has(name))
        throw new DocumentError(`uses the variable \`$${name}\`, which it does not declare`)
      if (!used.has(name)) refusal ??= `never uses its variable \`$${name}\`, which servers reject`
    }
    const type = node.operation as Operation['type']
    return { type, name: node.name && nameOf(node.name), directives, variables, root }
  }

  const operations = document.definitions.filter((each) => each.kind === 'OperationDefinition').map(build)
  if (operations.length > 1 && operations.some(({ name }) => name === undefined))
    throw new DocumentError('has several operations, and one has no name')
  byName(operations.map((each) => [each.name ?? '', each]))
  const [unused] = unspread
  if (operations.length > 0 && unused !== undefined)
    throw new DocumentError(`never spreads its fragment \`${unused}\`, which servers reject`)
  return operations.map((each) => ({ ...each, refusal }))
}

function isSwitch({ name }: Ast.DirectiveNode): boolean {
  return name.value === 'skip' || name.value === 'include'
}

/** In the order of the text. */
function setsIn(node: Ast.DefinitionNode | Ast.SelectionNode): Ast.SelectionSetNode[] {
  const set = 'selectionSet' in node ? node.selectionSet : undefined
  return set ? [set, ...set.selections.flatMap(setsIn)] : []
}

/** Throws for a name that appears twice, as every server does. */
function byName<T>(entries: readonly [string, T][] = []): Map<string, T> {
  const named = new Map<string, T>()
  for (const [name, value] of entries) {
    if (named.has(name)) throw new DocumentError(`has \`${name}\` twice in one place`)
    named.set(name, value)
  }
  return named
}

function toPairs(nodes: readonly (Ast.ArgumentNode | Ast.ObjectFieldNode)[] | undefined): Map<string, Value> {
  return byName(nodes?.map(({ name, value }) => [nameOf(name), toValue(value)]))
}

function printSorted(pairs: ReadonlyMap<string, Value>): string {
  return printPairs(pairs).sort().join(', ')
}

const PLAIN_KINDS = { IntValue: 'int', FloatValue: 'float', BooleanValue: 'boolean' } as const

function toValue(node: Ast.ValueNode): Value {
  switch (node.kind) {
    case 'Variable':
      return { kind: 'variable', name: nameOf(node.name), text: `$${nameOf(node.name)}` }
    case 'ListValue': {
      const items = node.values.map(toValue)
      return { kind: 'list', items, text: `[${items.map(({ text }) => text).join(', ')}]` }
    }
    case 'ObjectValue': {
      const fields = toPairs(node.fields)
      return { kind: 'object', fields, text: `{${printSorted(fields)}}` }
    }
    case 'StringValue':
      return { kind: 'string', text: JSON.stringify(node.value) }
    case 'EnumValue':
      return { kind: 'enum', text: nameOf(node) }
    case 'NullValue':
      return { kind: 'null', text: 'null' }
    default:
      return { kind: PLAIN_KINDS[node.kind], text: String(node.value) }
  }
}

function printType(type: Ast.TypeNode): string {
  if (type.kind === 'NamedType') return nameOf(type.name)
  return type.kind === 'ListType' ? `[${printType(type.type)}]` : `${printType(type.type)}!`
}

/** A long name or value counts for more, since it is compared wherever it is spread. */
function sizeOf(parts: readonly string[]): number {
  return parts.reduce((sum, { length }) => sum + 1 + Math.floor(length / 1000), 0)
}

function union(a: readonly string[], b: readonly string[]): readonly string[] {
  return b.length === 0 ? a : [...new Set([...a, ...b])].sort()
}

function once<Key, Value>(make: (key: Key) => Value): (key: Key) => Value {
  const made = new Map<Key, Value>()
  return (key) => made.get(key) ?? (made.set(key, make(key)).get(key) as Value)
}

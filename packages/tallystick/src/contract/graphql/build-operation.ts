import type * as Ast from '@0no-co/graphql.web'
import {
  DocumentError,
  type Field,
  MOST_LEVELS,
  MOST_PARTS,
  type Operation,
  type Selection,
  type Variable,
} from './operation.ts'
import { nameOf, type ParsedDocument } from './parse-document.ts'

/** What the fragments around a field say of it. */
type Around = Pick<Field, 'on' | 'directives'>

/** Writes out an operation's fragments. One that `isAlone` in its document must spread them all. Throws a `DocumentError`. */
export function buildOperation(
  node: Ast.OperationDefinitionNode,
  { document, openings }: ParsedDocument,
  isAlone: boolean,
): Operation {
  const defined = document.definitions.filter((each) => each.kind === 'FragmentDefinition')
  const fragments = byName(defined.map((each) => [nameOf(each.name), each]))
  const sets = document.definitions.flatMap(setsIn)
  const opensAt = new Map(sets.map((set, i) => [set, openings[i]]))
  const declared = new Set(node.variableDefinitions?.map(({ variable }) => nameOf(variable.name)))
  const unspread = new Set(fragments.keys())
  const entered = new Set<string>()
  let parts = 0

  function printValue(value: Ast.ValueNode): string {
    switch (value.kind) {
      case 'Variable':
        if (declared.has(nameOf(value.name))) return `$${nameOf(value.name)}`
        throw new DocumentError(`uses the variable \`$${nameOf(value.name)}\`, which it does not declare`)
      case 'ListValue':
        return `[${value.values.map(printValue).join(', ')}]`
      case 'ObjectValue':
        return `{${printPairs(pairsOf(value.fields))}}`
      case 'StringValue':
        return JSON.stringify(value.value)
      case 'EnumValue':
        return nameOf(value)
      case 'NullValue':
        return 'null'
      default:
        return String(value.value)
    }
  }

  // A fragment may be spread thousands of times, and its values may be long.
  const pairsOf = once((nodes: readonly (Ast.ArgumentNode | Ast.ObjectFieldNode)[] | undefined) =>
    byName(nodes?.map(({ name, value }) => [nameOf(name), printValue(value)])),
  )
  const directivesOf = once((nodes: readonly Ast.DirectiveNode[] | undefined) =>
    (nodes ?? [])
      .map(
        (each) => `@${nameOf(each.name)}${each.arguments ? `(${printPairs(pairsOf(each.arguments))})` : ''}`,
      )
      .sort(),
  )

  function toVariable({ type, defaultValue, directives }: Ast.VariableDefinitionNode): Variable {
    const words = [printType(type), ...(defaultValue ? ['=', printValue(defaultValue)] : [])]
    const isNullable = type.kind !== 'NonNullType'
    const whole = [...words, ...directivesOf(directives)].join(' ')
    const isRequired = !isNullable && !defaultValue
    return { type: whole, default: defaultValue && toJson(defaultValue), isNullable, isRequired }
  }

  function partsOf({ alias, name, arguments: nodes }: Ast.FieldNode): string[] {
    return [(alias?.value ?? '') + name.value, ...pairsOf(nodes).values()]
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
    const directives = union(around.directives, directivesOf(fragment.directives))
    const fields = collect(fragment.selectionSet, { on, directives }, depth)
    entered.delete(name)
    return fields
  }

  const operation = {
    type: node.operation as Operation['type'],
    name: node.name && nameOf(node.name),
    directives: directivesOf(node.directives),
    variables: byName(
      node.variableDefinitions?.map((each) => [nameOf(each.variable.name), toVariable(each)]),
    ),
    root: select(node.selectionSet, 1),
  }
  const [unused] = unspread
  if (isAlone && unused !== undefined)
    throw new DocumentError(`never spreads its fragment \`${unused}\`, which servers refuse`)
  return operation
}

/** In the order of the text. */
function setsIn(node: Ast.DefinitionNode | Ast.SelectionNode): Ast.SelectionSetNode[] {
  const set = 'selectionSet' in node ? node.selectionSet : undefined
  return set ? [set, ...set.selections.flatMap(setsIn)] : []
}

/** Throws for a name that stands twice, as every server does. */
function byName<T>(entries: readonly [string, T][] = []): Map<string, T> {
  const named = new Map<string, T>()
  for (const [name, value] of entries) {
    if (named.has(name)) throw new DocumentError(`has \`${name}\` twice in one place`)
    named.set(name, value)
  }
  return named
}

function printPairs(pairs: ReadonlyMap<string, string>): string {
  return Array.from(pairs, ([name, value]) => `${name}: ${value}`)
    .sort()
    .join(', ')
}

function toJson(value: Ast.ValueNode): unknown {
  if (value.kind === 'ListValue') return value.values.map(toJson)
  if (value.kind === 'ObjectValue')
    return Object.fromEntries(value.fields.map((field) => [nameOf(field.name), toJson(field.value)]))
  if (value.kind === 'IntValue' || value.kind === 'FloatValue') return Number(value.value)
  if (value.kind === 'EnumValue') return nameOf(value)
  return 'value' in value ? value.value : null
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

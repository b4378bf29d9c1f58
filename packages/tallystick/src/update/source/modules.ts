import { isUtf8 } from 'node:buffer'
import { dirname, sep } from 'node:path'
import { type ParserOptions, parse, parseExpression } from '@babel/parser'
import type { Node } from '@babel/types'
import { createJiti } from 'jiti'
import { attempt } from '../../contract/errors.ts'
import type { JsonPath } from '../../contract/json.ts'
import { displayPath, isInside, realPath } from '../../files/paths.ts'
import { readBytes } from '../../files/read-text.ts'
import { childrenOf, isMember, keyOf, unwrap } from './syntax.ts'

export interface Module {
  /** From the root, with every link resolved. */
  path: string
  text: string
  tree: Node
  /** Whether it is the project's own, and neither an installed package nor outside the root. */
  isEditable: boolean
  names: Map<string, Binding>
  /** `module.exports`, and the whole of a JSON file, have the name `WHOLE`. */
  exports: Map<string, Binding>
  /** The specifiers of `export * from`. */
  stars: string[]
  open(specifier: string): Module | undefined
}

/** A part of an expression, or of the module that a specifier names. */
interface Binding {
  base: Node | string
  steps: JsonPath
}

/** What a reference reads: `ada.name` is the object literal of `ada`, and `['name']`. */
export interface Read extends Binding {
  base: Node
}

interface Place {
  module: Module
  /** The top-level statement around a node. */
  statement: Node
  /** The names that functions around it declare, which hide those of the module. */
  locals: ReadonlySet<string>
}

const WHOLE = '*'
const places = new WeakMap<Node, Place>()

export function placeOf(node: Node): Place {
  return places.get(node) as Place
}

/** Parses users' files as they are asked for, each once. A file that cannot be parsed, or is not UTF-8, is `undefined`. */
export class Modules {
  readonly opened = new Map<string, Module | undefined>()
  readonly #resolvers = new Map<string, ReturnType<typeof createJiti>>()
  readonly #root: string

  constructor(root: string) {
    this.#root = realPath(root)
  }

  open(path: string): Module | undefined {
    const file = realPath(path)
    if (!this.opened.has(file)) this.opened.set(file, this.#parse(file))
    return this.opened.get(file)
  }

  #parse(file: string): Module | undefined {
    const bytes = readBytes(file)
    const text = Buffer.from(bytes).toString()
    const tree = isUtf8(bytes) && attempt(() => parseText(text, file))
    if (!tree) return undefined
    const imported = new Map<string, Module | undefined>()
    const path = displayPath(file, this.#root)
    const module: Module = {
      path,
      text,
      tree,
      isEditable: isInside(this.#root, file) && !path.split('/').includes('node_modules'),
      names: new Map(),
      exports: new Map(),
      stars: [],
      open: (specifier) => {
        if (!imported.has(specifier)) imported.set(specifier, this.#import(specifier, file))
        return imported.get(specifier)
      },
    }
    if (tree.type !== 'Program') module.exports.set(WHOLE, { base: tree, steps: [] })
    places.set(tree, { module, statement: tree, locals: new Set() })
    for (const statement of tree.type === 'Program' ? tree.body : [tree]) {
      locate(statement, { module, statement, locals: new Set() })
      declare(statement, module)
    }
    return module
  }

  /** By the loader's own rules, so that both see the same file. */
  #import(specifier: string, from: string): Module | undefined {
    const folder = dirname(from) + sep
    const jiti = this.#resolvers.get(folder) ?? createJiti(from, { fsCache: false, tsconfigPaths: true })
    this.#resolvers.set(folder, jiti)
    return attempt(() => this.open(jiti.resolve(specifier)))
  }
}

/** Follows names and members to an expression that is neither. Nothing for a global, or for a module as a whole. */
export function readOf(expression: Node, steps: JsonPath = []): Read | undefined {
  const node = unwrap(expression)
  const { module, locals } = placeOf(node)
  if (isMember(node)) {
    const key = keyOf(node.property, node.computed)
    return key === undefined ? { base: node, steps } : readOf(node.object, [key, ...steps])
  }
  if (node.type === 'Identifier') {
    return locals.has(node.name) ? undefined : follow(module, module.names.get(node.name), steps)
  }
  const isRequire = node.type === 'CallExpression' && textOf(node.callee) === 'require'
  const specifier = isRequire && node.arguments[0]
  if (specifier && specifier.type === 'StringLiteral') return readExport(module.open(specifier.value), steps)
  return { base: node, steps }
}

export function readExport(
  module: Module | undefined,
  steps: JsonPath,
  seen = new Set<Module>(),
): Read | undefined {
  if (!module || seen.has(module)) return undefined
  seen.add(module)
  const [name, ...rest] = steps
  const named = module.exports.get(String(name))
  if (named) return follow(module, named, rest)
  const whole = module.exports.get(WHOLE)
  if (whole) return follow(module, whole, name === 'default' ? rest : steps)
  for (const specifier of name === undefined ? [] : module.stars) {
    const read = readExport(module.open(specifier), steps, seen)
    if (read) return read
  }
  return undefined
}

export function textOf(node: Node): string {
  return placeOf(node).module.text.slice(node.start as number, node.end as number)
}

function follow(module: Module, binding: Binding | undefined, rest: JsonPath): Read | undefined {
  if (!binding) return undefined
  const { base } = binding
  const steps = [...binding.steps, ...rest]
  return typeof base === 'string' ? readExport(module.open(base), steps) : readOf(base, steps)
}

function parseText(text: string, file: string): Node {
  const options: ParserOptions = {
    sourceType: 'unambiguous',
    attachComment: false,
    createParenthesizedExpressions: true,
    // The file has been run, so syntax that only a stricter parser rejects is not an error.
    errorRecovery: true,
    plugins: /\.[cm]?ts$/i.test(file) ? ['typescript'] : ['typescript', 'jsx'],
  }
  return /\.json$/i.test(file) ? parseExpression(text, options) : parse(text, options).program
}

function locate(node: Node, around: Place): void {
  const isFunction = 'params' in node && 'body' in node
  const place = isFunction ? { ...around, locals: new Set([...around.locals, ...localsOf(node)]) } : around
  places.set(node, place)
  for (const child of childrenOf(node)) locate(child, place)
}

function localsOf(node: Node): string[] {
  const patterns: Node[] =
    'params' in node ? node.params : node.type === 'VariableDeclarator' ? [node.id] : []
  const names = patterns.flatMap((pattern) => namesIn(pattern).map(([name]) => name))
  return [...names, ...childrenOf(node).flatMap(localsOf)]
}

/** Each name that a pattern declares, with the steps that lead to its value. */
function namesIn(pattern: Node | null, steps: JsonPath = []): [string, JsonPath][] {
  if (pattern?.type === 'Identifier') return [[pattern.name, steps]]
  if (pattern?.type === 'AssignmentPattern') return namesIn(pattern.left, steps)
  if (pattern?.type === 'RestElement') return namesIn(pattern.argument, [...steps, '...'])
  if (pattern?.type === 'ArrayPattern')
    return pattern.elements.flatMap((item, i) => namesIn(item, [...steps, i]))
  if (pattern?.type !== 'ObjectPattern') return []
  return pattern.properties.flatMap((member) =>
    member.type === 'RestElement'
      ? namesIn(member, steps)
      : namesIn(member.value, [...steps, keyOf(member.key, member.computed) ?? '...']),
  )
}

/** Notes what a top-level statement names and exports. */
function declare(node: Node, module: Module, isExported = false): void {
  const { names, exports } = module
  const bind = (name: string, binding: Binding): void => {
    names.set(name, binding)
    if (isExported) exports.set(name, binding)
  }
  if (node.type === 'VariableDeclaration') {
    for (const { id, init } of node.declarations) {
      if (init) for (const [name, steps] of namesIn(id)) bind(name, { base: init, steps })
    }
  } else if (node.type === 'FunctionDeclaration' && node.id) bind(node.id.name, { base: node, steps: [] })
  else if (node.type === 'ImportDeclaration') {
    for (const each of node.specifiers)
      bind(each.local.name, { base: node.source.value, steps: stepsOf(each) })
  } else if (node.type === 'ExportNamedDeclaration') {
    if (node.declaration) declare(node.declaration, module, true)
    for (const each of node.specifiers) {
      const binding = node.source
        ? { base: node.source.value, steps: stepsOf(each) }
        : 'local' in each && { base: each.local, steps: [] }
      if (binding) exports.set(String(keyOf(each.exported)), binding)
    }
  } else if (node.type === 'ExportAllDeclaration') module.stars.push(node.source.value)
  else if (node.type === 'ExportDefaultDeclaration')
    exports.set('default', { base: node.declaration, steps: [] })
  else if (node.type === 'ExpressionStatement' && node.expression.type === 'AssignmentExpression') {
    const [found, name = WHOLE] =
      /^(?:module\.)?exports(?:\.([^.[]+))?$/.exec(textOf(node.expression.left)) ?? []
    if (found) exports.set(name, { base: node.expression.right, steps: [] })
  }
}

function stepsOf(specifier: Node): JsonPath {
  if (specifier.type === 'ImportSpecifier') return [String(keyOf(specifier.imported))]
  if (specifier.type === 'ExportSpecifier') return [String(keyOf(specifier.local))]
  return specifier.type === 'ImportDefaultSpecifier' ? ['default'] : []
}

import type { ArrayExpression, MemberExpression, Node, ObjectExpression } from '@babel/types'

export type Key = string | number
export type Container = ObjectExpression | ArrayExpression

const WRAPPER = /^(TS(As|Satisfies|NonNull)Expression|TSTypeAssertion|ParenthesizedExpression)$/

/** The expression inside `as`, `satisfies`, `!`, parentheses and `Object.freeze()`. */
export function unwrap(node: Node): Node {
  if (WRAPPER.test(node.type)) return unwrap((node as { expression: Node }).expression)
  if (node.type !== 'CallExpression' || !isMember(node.callee) || !node.arguments[0]) return node
  const isFreeze = keyOf(node.callee.object) === 'Object' && keyOf(node.callee.property) === 'freeze'
  return isFreeze ? unwrap(node.arguments[0]) : node
}

export function isMember(node: Node): node is MemberExpression {
  return node.type === 'MemberExpression' || node.type === 'OptionalMemberExpression'
}

export function isContainer(node: Node): node is Container {
  return node.type === 'ObjectExpression' || node.type === 'ArrayExpression'
}

/** Whether the value is written out here, and not computed. What a container holds may still be. */
export function isLiteral(node: Node): boolean {
  if (node.type === 'TemplateLiteral') return node.expressions.length === 0
  if (node.type === 'UnaryExpression') return node.operator === '-' && node.argument.type === 'NumericLiteral'
  return isContainer(node) || /^(String|Numeric|Boolean|Null)Literal$/.test(node.type)
}

/** The key of a property or of a member access, unless it takes running the code to know. */
export function keyOf(key: Node, isComputed = false): Key | undefined {
  if (key.type === 'Identifier') return isComputed ? undefined : key.name
  return key.type === 'StringLiteral' || key.type === 'NumericLiteral' ? key.value : undefined
}

/** Properties or items, and spreads. */
export function partsOf(node: Container): Node[] {
  return node.type === 'ObjectExpression' ? node.properties : node.elements.filter((item) => item !== null)
}

export function expressionOf(part: Node): Node {
  return part.type === 'ObjectProperty' ? part.value : part
}

/** In the order of the text. A name that is only a key is left out, so any name here may be a variable. */
export function childrenOf(node: Node): Node[] {
  const label = 'computed' in node && !node.computed && ('key' in node ? node.key : node.property)
  return Object.values(node)
    .flat()
    .filter((child): child is Node => typeof child?.type === 'string' && child !== label)
    .sort((a, b) => (a.start as number) - (b.start as number))
}

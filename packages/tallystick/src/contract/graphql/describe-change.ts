import type { OperationChange } from './compare-operations.ts'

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
  const hint = isOneConditional
    ? ' (if that type is the only one there, state its `__typename` in `res`)'
    : ''
  return `has ${subject} as ${quote(after)}, not ${quote(before)}${hint}`
}

function quote(text: string): string {
  return `\`${text.length > LONGEST_SHOWN ? `${text.slice(0, LONGEST_SHOWN)}…` : text}\``
}

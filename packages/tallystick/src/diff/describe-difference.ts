import { preview } from '../contract/match/preview.ts'
import { formatPath } from '../contract/paths/path.ts'
import { isSecret } from '../contract/wording/secrets.ts'
import type { Difference } from './difference.ts'

/** A difference as a sentence. `subject` stands in for an empty path. */
export function describeDifference(difference: Difference, subject: string): string {
  const { path } = difference
  return `${path.length === 0 ? subject : `\`${formatPath(path)}\``} ${predicate(difference)}`
}

function predicate({ kind, path, breaking, rule, from, to }: Difference): string {
  const isHidden = isSecret(path[0] === 'errors' ? path.slice(2) : path)
  const show = (value: unknown): string => preview(value, 60)
  const transition = isHidden ? '' : ` from ${show(from)} to ${show(to)}`
  switch (kind) {
    case 'added':
      if (!breaking) return 'is new'
      return path[0] === 'given'
        ? 'is a new precondition, which shipped clients may not meet'
        : 'is new and required, and shipped clients do not send it'
    case 'removed':
      return 'was removed'
    case 'retyped':
      return `changed type from ${from} to ${to}`
    case 'changed':
      return `changed${transition}`
    case 'renamed':
      return `was called \`${from}\``
    case 'optional':
      return 'may now be missing'
    case 'required':
      return 'must now be there'
    case 'freed':
      return 'is no longer held to its example'
    case 'fixed':
      return 'is now held to its example'
    case 'rule':
      if (to === true) return `is now \`${rule}\``
      if (from === true) return `is no longer \`${rule}\``
      return `changed its \`${rule}\`${transition}`
  }
}

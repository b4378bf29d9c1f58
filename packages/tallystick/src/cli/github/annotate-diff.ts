import { type Change, isUnaccepted } from '../../diff/diff-contracts.ts'
import type { Annotation } from './annotation.ts'

export function annotateDiff(changes: readonly Change[], ref: string): Annotation[] {
  return changes.filter(isUnaccepted).map(({ fixture, file, message }) => ({
    level: 'error',
    title: `tallystick diff: ${fixture} breaks clients of ${ref}`,
    message,
    file,
    fixture,
  }))
}

import { covers } from '../../contract/paths/path.ts'
import { keyOfRoute } from '../../contract/routes/key-of-route.ts'
import type { IgnoreEntry } from './config.ts'

type Subject = Omit<IgnoreEntry, 'reason'>

/** Whether the subject has everything that an `ignore` entry states. */
export function excuses(entry: IgnoreEntry, subject: Subject): boolean {
  const { error, path } = subject
  const spellings = path === undefined ? [] : [path, ...(error ? [`errors.${error}.${path}`] : [])]
  const { path: outer } = entry
  return (
    (['code', 'fixture', 'error'] as const).every(
      (key) => entry[key] === undefined || entry[key] === subject[key],
    ) &&
    (entry.route === undefined || keyOfRoute(entry.route) === keyOfRoute(subject.route)) &&
    (outer === undefined || spellings.some((spelling) => covers(outer, spelling)))
  )
}

import type { Store } from '../system/store.ts'
import { draft } from './examples.ts'

export function seedTask(store: Store, task: { id: string; done: boolean }): void {
  store.tasks.set(task.id, { ...draft, ...task, createdAt: new Date() })
}

import type { Task } from '../../contract/current-test.ts'

/** Vitest names the file only after a round trip to its main process, which set-up files do not wait for. */
export function currentFile(worker: { current: Task | undefined }): Task | Promise<Task> {
  if (worker.current) return worker.current
  return new Promise((resolve) => {
    const shown = { configurable: true, enumerable: true }
    Object.defineProperty(worker, 'current', {
      ...shown,
      set(file: Task) {
        Object.defineProperty(worker, 'current', { ...shown, writable: true, value: file })
        resolve(file)
      },
    })
  })
}

import { rmSync } from 'node:fs'

/** Removes a file or a folder, if it is there. It retries, since Windows refuses while another process has a file open. */
export function remove(path: string): void {
  rmSync(path, { recursive: true, force: true, maxRetries: 5 })
}

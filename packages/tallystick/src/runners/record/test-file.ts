import type { RequestMessage } from '../../contract/http/message.ts'
import type { Write } from './spool-writer.ts'

/** What a runner lends to a tap inside one test file. What a hook throws is dropped. */
export interface TestFile {
  path: string
  /** Whether later files will use the modules that this one loaded. */
  sharesModules?: boolean
  /** Imports a package as the test file would, and gives the same copy. Rejects if it cannot. */
  load(id: string): Promise<unknown>
  /** Runs once the set-up files and the test file have loaded, before their own hooks. */
  beforeAll(hook: () => unknown): void
  /** Runs after the file's own hooks. */
  afterAll(hook: () => unknown): void
  /** The recorder's `replay`. */
  replay(): RequestMessage[]
  /** True for the first test file of the run that asks with this key. */
  claim(key: string): boolean
  write: Write
}

import type { RequestMessage } from '../../contract/http/message.ts'
import type { Write } from './spool-writer.ts'

/** What a runner lends to a tap inside one test file. What a hook throws is dropped. */
export interface TestFile {
  /** Whether later files will use the modules that this one loaded. */
  sharesModules?: boolean
  /**
   * Hands over the exports of MSW's modules as the project loads them, some more than once, and perhaps others.
   * A tap that imported MSW itself would do so before the project's polyfills, and in files that have no use for it.
   */
  onMsw(listener: (exports: object) => void): void
  /** Runs after the file's own hooks. */
  afterAll(hook: () => Promise<void>): void
  /** The recorder's `replay`. */
  replay(): RequestMessage[]
  /** True for the first test file of the run that asks with this key. */
  claim(key: string): boolean
  write: Write
}

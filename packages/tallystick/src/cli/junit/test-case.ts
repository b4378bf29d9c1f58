export interface TestCase {
  name: string
  /** Relative to the root. */
  file?: string | undefined
  /** Each message's first line stands alone. */
  failures: { type: string; message: string }[]
  /** Why its faults fail nothing. A failure outweighs it. */
  skipped?: string | undefined
  warnings?: string[]
}

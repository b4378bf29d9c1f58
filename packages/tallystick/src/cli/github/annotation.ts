/** A fault, and where a reader of the pull request should look. */
export interface Annotation {
  level: 'error' | 'warning'
  title: string
  message: string
  /** Relative to the root. */
  file?: string | undefined
  line?: number | undefined
  /** With no `line`, the export of `file` to point at. */
  fixture?: string | undefined
}

import type { Diagnostic } from '../diagnostics/diagnostic.ts'

/** Where a command runs and prints. */
export interface Terminal {
  cwd: string
  /** Takes the result, and nothing else. */
  stdout: { write(text: string): unknown; isTTY?: boolean }
  /** Takes progress and errors. */
  stderr: { write(text: string): unknown; isTTY?: boolean }
  /** Present where CI can show a finding beside its file. */
  annotate?(command: string, root: string, diagnostics: readonly Diagnostic[]): void
}

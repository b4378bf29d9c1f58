import type { Command } from 'commander'
import type { Terminal } from '../terminal.ts'

/** Runs a command in the terminal, and takes what it resolves to for the exit code. */
type Run = (command: (terminal: Terminal) => Promise<number>) => Promise<void>

/** Declares a command's flags and help. Its code is imported only when it is called, so `--help` is instant. */
export type Usage = (program: Command, run: Run) => void

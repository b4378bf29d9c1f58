import { readFileSync } from 'node:fs'
import { writeText } from '../../files/write-files.ts'
import { digest } from './digest.ts'
import type { KeptRuns } from './kept-session.ts'
import type { KeptVerdicts } from './kept-verdicts.ts'

/** What is kept of one side. */
export interface Kept {
  /** A digest of each thing that all of it rests on, by a name that the user knows. */
  inputs: Record<string, string>
  runs: KeptRuns
  verdicts: KeptVerdicts
}

/** Nothing, unless this build of the toolkit wrote the file and it is whole. So its shape needs no check. */
export function readKept(file: string, toolkit: string): Kept | undefined {
  try {
    const { seal, kept } = JSON.parse(readFileSync(file, 'utf8'))
    return seal === digest([toolkit, kept]) ? kept : undefined
  } catch {
    return undefined
  }
}

export function writeKept(file: string, toolkit: string, kept: Kept): void {
  writeText(file, JSON.stringify({ seal: digest([toolkit, kept]), kept }))
}

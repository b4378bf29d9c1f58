import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

/** Where the consumer tests write the pact that the verifier reads. */
export const pactDir: string = mkdtempSync(join(tmpdir(), 'tallystick-detection-'))

process.on('exit', () => rmSync(pactDir, { recursive: true, force: true }))

import { displayPath } from '../../files/paths.ts'
import { withScratch } from '../../process/supervisor.ts'
import type { Runner } from '../runner.ts'
import { findJest } from './find-jest.ts'
import { JestSession } from './jest-session.ts'
import { runJestFirst } from './run-jest.ts'

export const jestRunner: Runner = {
  async run(side, root, signal, recorder) {
    const jest = findJest(side, root)
    const { success, testResults, output } = await withScratch(async (scratch) => {
      const result = await runJestFirst({ side, jest, recorder, scratch, signal })
      // Of two attempts, only the one that counts is heard.
      await result.recording?.play(signal)
      return result
    })
    const files = testResults.map((file) => ({ ...file, side, name: displayPath(file.name, root) }))
    return success ? { files } : { files, failure: { origin: side.name, output } }
  },
  session: (side, root, signal) => new JestSession(side, findJest(side, root), signal),
}

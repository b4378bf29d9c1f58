import { join } from 'node:path'
import type { Prepare } from '../contestant.ts'
import { callPactMock } from '../workload/call-pact-mock.ts'
import { interactions } from '../workload/interactions.ts'
import { scratchFolder } from '../workload/scratch-folder.ts'

export const prepare: Prepare = (size) => {
  const [fixtures, folder] = [interactions(size), scratchFolder('pact-mock')]
  let pacts = 0
  return {
    expected: size,
    async run() {
      let right = 0
      // A folder for each spares Pact the merge into one growing file.
      for (const fixture of fixtures) right += await callPactMock(fixture, join(folder, String(pacts++)))
      return right
    },
  }
}

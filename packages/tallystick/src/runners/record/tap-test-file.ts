import type { Replay } from '../../traffic/exchange.ts'
import { tapMsw } from './msw/tap-msw.ts'
import { tapMockCalls } from './stubs/mock-calls.ts'
import { tapStubs } from './stubs/tap-stubs.ts'
import { fromSpooled, quietly, type SpooledMessage, spoolWriter, type TestFile } from './tap.ts'

/** Runs inside a client's test file, before the team's own set-up files. */
export function tapTestFile(spool: string, file: Omit<TestFile, 'replay' | 'claim' | 'write'>): void {
  const { readFileSync, mkdirSync } = process.getBuiltinModule('node:fs')
  const replay = (): Replay[] => {
    const requests: SpooledMessage<Replay>[] = JSON.parse(readFileSync(`${spool}/replay.json`, 'utf8'))
    return requests.map(fromSpooled)
  }
  const claim = (key: string): boolean => {
    const name = process.getBuiltinModule('node:crypto').createHash('sha1').update(key).digest('hex')
    try {
      mkdirSync(`${spool}/${name}.claimed`)
      return true
    } catch {
      return false
    }
  }
  const tapped: TestFile = {
    ...file,
    onMsw: (listener) => file.onMsw(quietly(listener)),
    beforeEach: (hook) => file.beforeEach(quietly(hook)),
    afterAll: (hook) => file.afterAll(() => hook().catch(() => {})),
    replay,
    claim,
    write: spoolWriter(spool),
  }
  const calls = tapMockCalls(file.mockers)
  quietly(tapMsw)(tapped)
  quietly(tapStubs)(tapped, calls)
}

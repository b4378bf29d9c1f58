import { tryParseJson } from '../../contract/json.ts'
import type { Exchange, Replay } from '../../traffic/exchange.ts'
import { tapModules } from './modules/tap-modules.ts'
import { tapMsw } from './msw/tap-msw.ts'
import { type MockCall, tapMockCalls } from './stubs/mock-calls.ts'
import { type TakeReply, tapStubs } from './stubs/tap-stubs.ts'
import {
  fromSpooled,
  quietly,
  type SpooledMessage,
  type SpoolLine,
  spoolWriter,
  type TestFile,
} from './tap.ts'

/** Runs inside a client's test file, before the team's own set-up files. */
export function tapTestFile(
  spool: string,
  file: Omit<TestFile, 'replay' | 'replies' | 'once' | 'claim' | 'write'>,
): void {
  const { existsSync, readFileSync, writeFileSync, mkdirSync } = process.getBuiltinModule('node:fs')
  const replay = (): Replay[] => {
    const requests: SpooledMessage<Replay>[] = JSON.parse(readFileSync(`${spool}/replay.json`, 'utf8'))
    return requests.map(fromSpooled)
  }
  const replies = (): Exchange[] => {
    const lines: SpoolLine[] = JSON.parse(readFileSync(`${spool}/replies.json`, 'utf8'))
    return lines.map((line) => ({
      ...line,
      request: fromSpooled(line.request),
      response: fromSpooled(line.response),
    }))
  }
  const pathOf = (key: string): string =>
    `${spool}/${process.getBuiltinModule('node:crypto').createHash('sha1').update(key).digest('hex')}`
  const once = async <T>(key: string, work: () => Promise<T>): Promise<T> => {
    const path = `${pathOf(key)}.json`
    // Another worker may be halfway through writing it.
    const known = existsSync(path) ? tryParseJson(readFileSync(path, 'utf8')) : undefined
    if (known !== undefined) return known as T
    const value = await work()
    writeFileSync(path, JSON.stringify(value))
    return value
  }
  const claim = (key: string): boolean => {
    try {
      mkdirSync(`${pathOf(key)}.claimed`)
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
    replies,
    once,
    claim,
    write: spoolWriter(spool),
  }
  const calls = tapMockCalls(file.mockers)
  const takers = new WeakMap<MockCall, TakeReply>()
  // First, so that its hook runs last: it undoes mocks that the others may still need.
  quietly(tapModules)(tapped, calls, takers)
  quietly(tapMsw)(tapped)
  quietly(tapStubs)(tapped, calls, (call) => takers.get(call))
}

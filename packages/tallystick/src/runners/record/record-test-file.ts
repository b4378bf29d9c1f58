import { tryParseJson } from '../../contract/json.ts'
import type { Replay } from '../../traffic/exchange.ts'
import { recordModules } from './modules/record-modules.ts'
import { recordMsw } from './msw/record-msw.ts'
import { deserialize, fromLine, quietly, type TestFile, trafficWriter } from './recorder.ts'
import { type MockCall, watchMockCalls } from './stubs/mock-calls.ts'
import { recordStubs, type TakeReply } from './stubs/record-stubs.ts'

/** Runs inside a client's test file, before the team's own set-up files. */
export function recordTestFile(
  folder: string,
  file: Omit<TestFile, 'replay' | 'replies' | 'once' | 'claim' | 'write'>,
): void {
  const { existsSync, readFileSync, writeFileSync, mkdirSync } = process.getBuiltinModule('node:fs')
  const readList = (name: string): never[] => JSON.parse(readFileSync(`${folder}/${name}`, 'utf8'))
  const pathOf = (key: string): string =>
    `${folder}/${process.getBuiltinModule('node:crypto').createHash('sha1').update(key).digest('hex')}`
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
  const testFile: TestFile = {
    ...file,
    onMsw: (listener) => file.onMsw(quietly(listener)),
    beforeEach: (hook) => file.beforeEach(quietly(hook)),
    afterAll: (hook) => file.afterAll(() => hook().catch(() => {})),
    replay: () => readList('replay.json').map(deserialize<Replay>),
    replies: () => readList('replies.json').map(fromLine),
    once,
    claim,
    write: trafficWriter(folder),
  }
  const calls = watchMockCalls(file.mockers)
  const takers = new WeakMap<MockCall, TakeReply>()
  // First, so that its hook runs last: it undoes mocks that the others may still need.
  quietly(recordModules)(testFile, calls, takers)
  quietly(recordMsw)(testFile)
  quietly(recordStubs)(testFile, calls, (call) => takers.get(call))
}

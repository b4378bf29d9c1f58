import type { RequestMessage } from '../../contract/http/message.ts'
import { tapMsw } from './msw/tap-msw.ts'
import { fromSpooled, type SpooledMessage, spoolWriter } from './spool-writer.ts'
import type { TestFile } from './test-file.ts'

/** Runs inside a client's test file, before the team's own set-up files. */
export async function tapTestFile(
  spool: string,
  file: Omit<TestFile, 'replay' | 'claim' | 'write'>,
): Promise<void> {
  const { readFileSync, mkdirSync } = process.getBuiltinModule('node:fs')
  const replay = (): RequestMessage[] => {
    const requests: SpooledMessage<RequestMessage>[] = JSON.parse(
      readFileSync(`${spool}/replay.json`, 'utf8'),
    )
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
  await quietly(() =>
    tapMsw({
      ...file,
      beforeAll: (hook) => file.beforeAll(() => quietly(hook)),
      afterAll: (hook) => file.afterAll(() => quietly(hook)),
      replay,
      claim,
      write: spoolWriter(spool),
    }),
  )
}

async function quietly(work: () => unknown): Promise<void> {
  try {
    await work()
  } catch {
    // No test is to fail for a tap. What is lost shows as a route, or a side, with no traffic.
  }
}

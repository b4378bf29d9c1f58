// The first set-up file of a client that is recorded. It is copied into the spool's folder, and runs alone.
import { afterAll, beforeAll } from 'vitest'
import { tapTestFile } from '../../record/tap-test-file.ts'
import { type Mocker, watchMsw } from './watch-msw.ts'

const { __vitest_worker__: worker, __vitest_mocker__: mocker } = globalThis as unknown as {
  __vitest_worker__: { filepath: string; config: { setupFiles: string[]; isolate?: boolean } }
  __vitest_mocker__: Mocker
}

tapTestFile((worker.config.setupFiles[0] as string).replace(/\/[^/]*$/, ''), {
  sharesModules: worker.config.isolate === false,
  onMsw(listener) {
    const catchUp = watchMsw(mocker, listener)
    beforeAll(() => catchUp(worker.filepath), 0)
  },
  afterAll: (hook) => afterAll(hook, 0),
})

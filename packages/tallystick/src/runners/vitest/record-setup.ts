// The first set-up file of a client that is recorded. It is copied into the spool's folder, and runs alone.
import { afterAll, beforeAll } from 'vitest'
import { tapTestFile } from '../record/tap-test-file.ts'

const { __vitest_worker__: worker, __vitest_mocker__: mocker } = globalThis as unknown as {
  __vitest_worker__: { filepath: string; config: { setupFiles: string[]; isolate?: boolean } }
  __vitest_mocker__: { importActual(id: string, importer: string): Promise<unknown> }
}
const path = worker.filepath

await tapTestFile((worker.config.setupFiles[0] as string).replace(/\/[^/]*$/, ''), {
  path,
  sharesModules: worker.config.isolate === false,
  // `vi.importActual` would look for the package from this file's folder.
  load: (id) => mocker.importActual(id, path),
  beforeAll: (hook) => beforeAll(hook, 0),
  afterAll: (hook) => afterAll(hook, 0),
})

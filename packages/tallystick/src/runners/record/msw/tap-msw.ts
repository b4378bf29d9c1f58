import type { TestFile } from '../test-file.ts'
import { createMswTap } from './msw-tap.ts'

/** Records what a test file's hand-written handlers answer. */
export function tapMsw(file: TestFile): void {
  const tap = createMswTap(file.write)
  file.onMsw(tap.attach)
  file.afterAll(async () => {
    // A resolver may keep state, which a later file would find changed.
    await tap.replay(file.sharesModules ? [] : file.replay(), file.claim).finally(tap.settle)
  })
}

import { basename, dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import * as internals from '../../../adapters/jest/internals.ts'
import { quietly } from '../../record/recorder.ts'
import { modulesOf } from './modules.ts'

// Preloaded into every process of a client's run, so that it reaches a Jest behind any command, such as
// `react-scripts test`. It is copied into the traffic folder, and runs alone.

const HOOK = 'tallystick.jest.msw'
const MSW_ENTRY = /[\\/]node_modules[\\/]msw[\\/]lib[\\/](?:(?:core|http|graphql)[\\/])?index\.[cm]?js$/

const folder = dirname(fileURLToPath(import.meta.url))

internals.onEachSandboxOfAnyJest(quietly(record))

function record(sandbox: internals.Sandbox): void {
  // In the sandbox, for its globals.
  const { recordTestFile } = sandbox.load<typeof import('../../record/record-test-file.ts')>(
    join(folder, 'mock-recorder.cjs'),
  )
  recordTestFile(folder, {
    onMsw: (listener) => watchMsw(sandbox, listener),
    modules: modulesOf(sandbox),
    mockers: internals.mockersOf(sandbox.environment),
    beforeEach: (hook) =>
      internals.onTestEvent(sandbox.environment, ({ name }) => name === 'test_start' && hook()),
    // A hook of Jest's would be under the tests' time limit, and an error in a file with no test.
    afterAll: (hook) =>
      internals.onTestEvent(sandbox.environment, ({ name }) => name === 'run_finish' && hook()),
  })
}

/** Has MSW hand over its exports whenever it is evaluated. */
function watchMsw({ environment, rewriteModules }: internals.Sandbox, listener: (msw: object) => void): void {
  Object.defineProperty(environment.global, Symbol.for(HOOK), { value: listener, configurable: true })
  rewriteModules((path, code, isEsm) => {
    if (!MSW_ENTRY.test(path)) return code
    const call = `globalThis[Symbol.for('${HOOK}')]`
    const end = isEsm
      ? `import * as __tallystick from './${basename(path)}'; ${call}(__tallystick)`
      : `${call}(module.exports)`
    return `${code}\n;${end}\n`
  })
}

// Preloaded into every process of a client's run, so that it reaches a Jest behind any command, such as
// `react-scripts test`. It is copied into the spool's folder, and runs alone.
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { quietly } from '../../record/quietly.ts'
import type { Environment } from '../inside/jest-api.ts'
import type { Transformer } from '../probe/watch-modules.ts'
import { watchMsw } from './watch-msw.ts'

type Runtime = new (
  ...args: unknown[]
) => { requireInternalModule(path: string): typeof import('../../record/tap-test-file.ts') }

const spool = dirname(fileURLToPath(import.meta.url))
const { extensions } = createRequire(import.meta.url)
const load = extensions['.js']

extensions['.js'] = (module, file) => {
  load(module, file)
  if (/[\\/]jest-runtime[\\/]build[\\/]index\.js$/.test(file)) {
    Reflect.set(module.exports, 'default', tapped(module.exports.default))
  }
}

/** A runtime is built for each test file, before its `setupFiles`. Jest's flags for those replace the team's own. */
function tapped(Stock: Runtime): Runtime {
  return class extends Stock {
    constructor(...args: unknown[]) {
      super(...args)
      const [, environment, , transformer] = args as [unknown, Environment, unknown, Transformer]
      // In the sandbox, for its globals. An internal module is not compiled, mocked or reset.
      quietly(() => {
        const { tapTestFile } = this.requireInternalModule(join(spool, 'mock-tap.cjs'))
        tapTestFile(spool, {
          onMsw: (listener) => watchMsw(transformer, environment.global, listener),
          afterAll: (hook) => onFinish(environment, hook),
        })
      })()
    }
  }
}

/** A hook of Jest's would be under the tests' time limit, and an error in a file with no test. */
function onFinish(environment: Environment, hook: () => unknown): void {
  const own = environment.handleTestEvent?.bind(environment)
  environment.handleTestEvent = (event, circus) =>
    event.name === 'run_finish'
      ? Promise.resolve(hook()).then(() => own?.(event, circus))
      : own?.(event, circus)
}

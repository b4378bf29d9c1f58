// `node run-script <script> …` runs a script as `node` would, and writes its exit code to descriptor 3 just before it exits.
// Node can deadlock with its own compiler threads after that point, and the supervisor then still knows the code.
import { writeSync } from 'node:fs'
import Module from 'node:module'

// `process.exit` ends in this method, also when an `exit` listener calls it again, as Jest's does.
const inner = process as unknown as { reallyExit(code: number): void }
const { reallyExit } = inner
inner.reallyExit = (code) => {
  try {
    writeSync(3, String(code))
  } finally {
    reallyExit.call(process, code)
  }
}

process.argv.splice(1, 1)
Module.runMain()

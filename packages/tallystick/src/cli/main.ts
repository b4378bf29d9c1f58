import { guardExit } from '../files/guard-exit.ts'
import { runCli } from './run-cli.ts'

const exit = guardExit()
const { stdout, stderr } = process
const print = stdout.write.bind(stdout)

// Configs and fixtures are users' code: what they log must not end up in the JSON document.
stdout.write = stderr.write.bind(stderr)
// A reader that has seen enough, such as `head`, is no failure.
stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error
})

const plain = { cwd: process.cwd(), stdout: { write: print, isTTY: stdout.isTTY }, stderr }
// Loaded only where it may be needed, so that `--help` stays instant.
const github = process.env.GITHUB_ACTIONS ? await import('./github.ts') : undefined
const exitCode = await runCli(process.argv.slice(2), github?.underActions(plain, process.env) ?? plain)

// Their code may also hold the process open, say with a database that the config imported. Flush, then go.
print('', () => stderr.write('', () => exit(exitCode)))

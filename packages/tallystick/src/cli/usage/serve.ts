import type { ServeFlags } from '../commands/serve.ts'
import { collect, FIXTURES_FLAG } from './flags.ts'
import type { Usage } from './usage.ts'

const HELP = `
A request picks an error with "Prefer: error=<name>", and a named fixture with "Prefer: example=<name>".

Examples:
  $ tallystick serve --port 4010
  $ tallystick serve --exact --origin https://app.example.test

Exit codes: it runs until a signal such as Ctrl-C ends it; 2 wrong use, unreadable input, no fixtures or a port in use.`

export const serveUsage: Usage = (program, run) => {
  program
    .command('serve')
    .description('answer HTTP requests from the fixtures, and reload when they change')
    .option('--port <n>', 'the port to listen on; 0 picks a free one', '4010')
    .option('--host <address>', 'the address to listen on', '127.0.0.1')
    .option('--exact', "require the fixtures' very values, not just their shape")
    .option('--origin <origin>', 'also allow pages from this origin, beside loopback ones; repeats', collect)
    .option(...FIXTURES_FLAG)
    .addHelpText('after', HELP)
    .action((flags: ServeFlags) =>
      run(async (terminal) => (await import('../commands/serve.ts')).serve(flags, terminal)),
    )
}

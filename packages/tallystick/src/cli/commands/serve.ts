import { once } from 'node:events'
import { TallystickError } from '../../contract/errors.ts'
import { count } from '../../report/count.ts'
import { createMockServer } from '../../serve/create-mock-server.ts'
import { listen } from '../../serve/listen.ts'
import { parseOrigin } from '../../serve/parse-origin.ts'
import { watchCatalog } from '../../serve/watch-catalog.ts'
import { openWorkspace } from '../../workspace/open-workspace.ts'
import { formatExchange } from '../format-exchange.ts'
import { interruptible } from '../interruptible.ts'
import { paletteFor } from '../palette.ts'
import { printable } from '../printable.ts'
import type { Terminal } from '../terminal.ts'

export interface ServeFlags {
  port: string
  host: string
  exact?: boolean
  origin?: string[]
  fixtures?: string
}

/** `tallystick serve`. Runs until it is interrupted. */
export async function serve(flags: ServeFlags, terminal: Terminal): Promise<number> {
  const stop = await startServing(flags, terminal)
  await interruptible((signal) => once(signal, 'abort').then(stop))
  return 0
}

/** Resolves, once it listens, to the function that stops it. */
export async function startServing(
  flags: ServeFlags,
  { cwd, stdout, stderr }: Terminal,
): Promise<() => Promise<void>> {
  const port = parsePort(flags.port)
  const origins = new Set(flags.origin?.map(parseOrigin))
  const palette = paletteFor(stdout)
  const say = (line: string): unknown => stdout.write(`${line}\n`)
  const catalog = await watchCatalog(await openWorkspace(cwd, flags.fixtures), {
    onReload: ({ stubs }) => say(palette.cyan(`Reloaded ${count(stubs.length, 'fixture')}.`)),
    onError: (message) =>
      stderr.write(`error: ${printable(message)}\nStill serving the last fixtures that loaded.\n`),
  })
  const server = createMockServer({
    catalog: catalog.current,
    strictness: flags.exact ? 'exact' : 'shape',
    origins,
    onExchange: (exchange) => say(formatExchange(exchange, palette)),
  })
  const { url, close } = await listen(server, flags.host, port).catch((error) => {
    catalog.stop()
    throw error
  })
  const matching = flags.exact ? 'exactly' : 'by shape'
  say(palette.dim(`Serving ${count(catalog.current().stubs.length, 'fixture')}, matched ${matching}.`))
  say(`Listening on ${palette.bold(url)}`)
  return () => {
    catalog.stop()
    return close()
  }
}

function parsePort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65535) return Number(text)
  throw new TallystickError(`--port must be a whole number from 0 to 65535, but is ${JSON.stringify(text)}.`)
}

import { once } from 'node:events'
import { TallystickError } from '../../contract/errors.ts'
import { count } from '../../diagnostics/diagnostic.ts'
import { watchCatalog } from '../../serve/catalog.ts'
import { createMockServer, type Exchange } from '../../serve/create-mock-server.ts'
import { listen } from '../../serve/listen.ts'
import { openWorkspace } from '../../workspace/open-workspace.ts'
import { interruptible } from '../interruptible.ts'
import { type Palette, paletteFor, printable } from '../print/layout.ts'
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

/** An `--origin` as a browser would send it. */
function parseOrigin(text: string): string {
  const url = URL.canParse(text) ? new URL(text) : undefined
  // Not `url.origin`, which is "null" for an app's own scheme, such as capacitor://localhost.
  const origin = `${url?.protocol}//${url?.host}`
  if (url?.host && url.href.replace(/\/$/, '') === origin && !origin.includes('*')) return origin
  throw new TallystickError(
    `--origin must be a scheme and a host, with no path or wildcard, such as https://app.example.test:8443, but is ${JSON.stringify(text)}.`,
  )
}

const WIDTH = 600

/** One line, whatever the client sent. */
function formatExchange({ request, status, note, refused }: Exchange, { dim, green, red }: Palette): string {
  const mark = refused ? red(`✗ ${status ?? '---'}`) : green(`✓ ${status}`)
  return `${mark} ${shorten(request)}  ${refused ? shorten(note) : dim(shorten(note))}`
}

function shorten(text: string): string {
  const short = text.length > WIDTH ? `${text.slice(0, WIDTH)}…` : text
  return printable(short.replace(/(:?)\n\s*(?:- )?/g, (_, colon) => `${colon || ';'} `))
}

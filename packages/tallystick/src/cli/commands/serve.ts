import { once } from 'node:events'
import { TallystickError } from '../../contract/errors.ts'
import { parseBaseUrl } from '../../contract/http/base-url.ts'
import { count } from '../../diagnostics/diagnostic.ts'
import { watchCatalog } from '../../serve/catalog.ts'
import { createMockServer, type Exchange } from '../../serve/create-mock-server.ts'
import { listen } from '../../serve/listen.ts'
import { openWorkspace } from '../../workspace/open-workspace.ts'
import { interruptible } from '../interruptible.ts'
import { type Palette, paletteFor, printable } from '../print/layout.ts'
import type { Terminal } from '../terminal.ts'
import type { Flags } from '../usage.ts'

/** `tallystick serve`. Runs until it is interrupted. */
export async function serve(flags: Flags<'serve'>, terminal: Terminal): Promise<number> {
  const stop = await startServing(flags, terminal)
  await interruptible((signal) => once(signal, 'abort').then(stop))
  return 0
}

/** Resolves, once it listens, to the function that stops it. */
export async function startServing(
  flags: Flags<'serve'>,
  { cwd, stdout, stderr }: Terminal,
): Promise<() => Promise<void>> {
  const port = parseWhole('--port', flags.port, 65535)
  const interval = parseWhole('--interval', flags.interval ?? '0', 3_600_000)
  const proxy = flags.proxy === undefined ? undefined : parseBaseUrl(flags.proxy)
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
    proxy,
    interval,
    onExchange: (exchange) => say(formatExchange(exchange, palette)),
  })
  const { url, close } = await listen(server, flags.host, port).catch((error) => {
    catalog.stop()
    throw error
  })
  const matching = flags.exact ? 'exactly' : 'by shape'
  say(palette.dim(`Serving ${count(catalog.current().stubs.length, 'fixture')}, matched ${matching}.`))
  if (proxy) say(palette.dim(`Routes with no fixture go to ${proxy.origin}${proxy.prefix}.`))
  say(`Listening on ${palette.bold(url)}`)
  return () => {
    catalog.stop()
    return close()
  }
}

function parseWhole(flag: string, text: string, most: number): number {
  if (/^\d+$/.test(text) && Number(text) <= most) return Number(text)
  throw new TallystickError(
    `${flag} must be a whole number from 0 to ${most}, but is ${JSON.stringify(text)}.`,
  )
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

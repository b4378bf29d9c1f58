import type { Exchange } from '../../serve/create-mock-server.ts'
import type { Palette } from './palette.ts'
import { printable } from './printable.ts'

const WIDTH = 600

/** One line, whatever the client sent. */
export function formatExchange(
  { request, status, note, refused }: Exchange,
  { dim, green, red }: Palette,
): string {
  const mark = refused ? red(`✗ ${status ?? '---'}`) : green(`✓ ${status}`)
  return `${mark} ${oneLine(request)}  ${refused ? oneLine(note) : dim(oneLine(note))}`
}

function oneLine(text: string): string {
  const short = text.length > WIDTH ? `${text.slice(0, WIDTH)}…` : text
  return printable(short.replace(/(:?)\n\s*(?:- )?/g, (_, colon) => `${colon || ';'} `))
}

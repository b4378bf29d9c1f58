import picocolors from 'picocolors'

export type Palette = ReturnType<typeof picocolors.createColors>

/** Colours for a terminal. picocolors' own guess would also colour a pipe in CI or on Windows. */
export function paletteFor(stream: { isTTY?: boolean }, env: NodeJS.ProcessEnv = process.env): Palette {
  const isCapable = env.FORCE_COLOR
    ? !['0', 'false'].includes(env.FORCE_COLOR)
    : stream.isTTY && env.TERM !== 'dumb'
  return picocolors.createColors(!env.NO_COLOR && Boolean(isCapable))
}

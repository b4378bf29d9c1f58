import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'

const NAMES = ['chromium', 'chromium-browser', 'google-chrome']

export function findChromium() {
  const { CHROMIUM_PATH, PATH = '' } = process.env
  const onPath = NAMES.flatMap((name) => PATH.split(delimiter).map((folder) => join(folder, name)))
  const found = (CHROMIUM_PATH ? [CHROMIUM_PATH] : onPath).find(existsSync)
  if (found) return found
  throw new Error(
    `Cannot find ${CHROMIUM_PATH || 'Chromium on PATH'}. Install it, or set CHROMIUM_PATH to its file.`,
  )
}

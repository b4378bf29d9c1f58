import { execFileSync } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { get } from './api.js'

function attempt(work) {
  try {
    work()
  } catch {}
}

attempt(() => writeFileSync('on-import', ''))

export function save() {
  attempt(() => writeFileSync('on-call', ''))
  attempt(() => execFileSync(process.execPath, ['-e', 'fs.writeFileSync("by-child", "")']))
  return get('saved')
}

export const hang = () => new Promise(() => {})

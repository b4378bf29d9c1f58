import { globSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { ROOT } from '../../support/root.ts'

/** `line` is that of the opening fence, so the code's line n is the page's `line + n`. */
export type Block = { language: string; code: string; line: number }

/** `prose` is the text with its blocks left out. */
export type Page = { path: string; prose: string; blocks: Block[] }

const FENCED = /^ *(`{3,}|~{3,}) *(\w*)[^\n]*\n(.*?)^ *\1/gms

export function parsePage(path: string, text: string): Page {
  const blocks = [...text.matchAll(FENCED)].map(({ 2: language = '', 3: code = '', index }) => ({
    language,
    code,
    line: text.slice(0, index).split('\n').length,
  }))
  return { path, prose: text.replace(FENCED, ''), blocks }
}

/** The whole manual, by paths from the root. */
export const pages: Page[] = globSync(
  ['README.md', 'CONTRIBUTING.md', 'packages/tallystick/README.md', 'docs/**/*.md'],
  { cwd: ROOT },
)
  .sort()
  .map((path) => parsePage(path, readFileSync(join(ROOT, path), 'utf8')))

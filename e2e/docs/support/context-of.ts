import { existsSync } from 'node:fs'
import { basename, join } from 'node:path'
import type { Block, Page } from './pages.ts'

const context = (name: string) => join(import.meta.dirname, '../contexts', `${name}.ts`)

/** The modules whose exports a block may use without importing them. A later one hides an earlier one's names. */
export function contextOf(page: Page, block: Block): string[] {
  const own = context(basename(page.path, '.md'))
  return [
    context('common'),
    ...(page.path === 'README.md' ? [context(/\bvisit\(/.test(block.code) ? 'web-kit' : 'api-kit')] : []),
    ...(existsSync(own) ? [own] : []),
  ]
}

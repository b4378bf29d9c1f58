import type { Block, Page } from './pages.ts'

/** The page's TypeScript and JavaScript blocks. */
export function scriptsOf({ blocks }: Page): Block[] {
  return blocks.filter(({ language }) => /^(m?[jt]sx?|javascript|typescript)$/.test(language))
}

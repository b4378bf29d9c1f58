import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { ROOT } from '../../support/root.ts'
import { linksOf } from './links-of.ts'
import type { Page } from './pages.ts'

/** The page's links that lead to no file, or to no heading of one of `pages`. */
export function brokenLinks(page: Page, pages: Page[]): string[] {
  return linksOf(page)
    .filter(({ path, anchor }) => {
      const target = pages.find((candidate) => candidate.path === path)
      if (!target) return !existsSync(join(ROOT, path))
      return anchor !== undefined && !anchorsOf(target).includes(anchor)
    })
    .map(({ written }) => written)
}

/** As GitHub makes them: a heading that repeats gets `-1`, `-2` and so on. */
function anchorsOf({ prose }: Page): string[] {
  const slugs = [...prose.matchAll(/^#+ (.+)$/gm)].map(([, heading = '']) =>
    heading
      .replace(/\]\(.*?\)/g, '')
      .toLowerCase()
      .replace(/[^\p{L}\p{N}_ -]/gu, '')
      .replaceAll(' ', '-'),
  )
  return slugs.map((slug, index) => {
    const repeats = slugs.slice(0, index).filter((earlier) => earlier === slug).length
    return repeats === 0 ? slug : `${slug}-${repeats}`
  })
}

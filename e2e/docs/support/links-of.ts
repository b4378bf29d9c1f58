import { posix } from 'node:path'
import type { Page } from './pages.ts'

export type Link = { written: string; path: string; anchor?: string }

const TARGET = /\]\(([^)\s]+)[^)]*\)|^\[[^\]]+\]: (\S+)|\b(?:src|href)="([^"]+)"/gm

/** The page's relative links and images, with paths from the root. */
export function linksOf(page: Page): Link[] {
  return [...page.prose.replace(/`[^`\n]*`/g, '').matchAll(TARGET)]
    .map(([, inline, reference, html]) => inline ?? reference ?? html ?? '')
    .filter((written) => !/^[a-z]+:/.test(written))
    .map((written) => {
      const [file, anchor] = decodeURI(written).split('#')
      return { written, anchor, path: file ? posix.join(posix.dirname(page.path), file) : page.path }
    })
}

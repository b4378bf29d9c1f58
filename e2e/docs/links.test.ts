import { dirname } from 'node:path'
import { expect, test } from 'vitest'
import { brokenLinks } from './support/broken-links.ts'
import { linksOf } from './support/links-of.ts'
import { pages, parsePage } from './support/pages.ts'

test.for(pages)('every link in $path leads somewhere', (page) => {
  expect(brokenLinks(page, pages)).toEqual([])
})

test("the README's table lists every page, and a page in a folder is listed by the folder's own page", () => {
  const listedIn = (index: string) =>
    pages
      .filter(({ path }) => path === index)
      .flatMap((page) => linksOf({ ...page, prose: page.prose.replace(/^[^|\n].*$/gm, '') }))
      .map(({ path }) => path)
  const indexOf = (path: string) => (dirname(path) === 'docs' ? 'README.md' : `${dirname(path)}.md`)
  const docs = pages.map(({ path }) => path).filter((path) => path.startsWith('docs/'))

  expect(docs).toContain('docs/fixtures.md')
  expect(docs.filter((path) => !listedIn(indexOf(path)).includes(path))).toEqual([])
})

test('a link to a missing file or heading is caught', () => {
  const text = [
    '# `use` and reset',
    '# `use` and reset',
    '[a](#use-and-reset) [b](#use-and-reset-1) [c](../LICENSE) [d](https://example.com) `[e](code.md)`',
    '[f](#use) [g](gone.md) ![h](gone.png) [`i`](fixtures.md#gone)',
  ]
  const page = parsePage('docs/new.md', text.join('\n'))

  expect(brokenLinks(page, [page, ...pages])).toEqual(['#use', 'gone.md', 'gone.png', 'fixtures.md#gone'])
})

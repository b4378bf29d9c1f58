import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'

const read = (path: string) => readFileSync(join(import.meta.dirname, path), 'utf8')

test('docs/frameworks.md shows every example as it is', () => {
  const blocks = read('../docs/frameworks.md').matchAll(/```ts\n(.*?)```/gs)
  const files = readdirSync(import.meta.dirname).filter((file) => /(?<!^docs\.test)\.ts$/.test(file))
  expect([...blocks].map(([, code]) => code).sort()).toEqual(
    files.map((file) => `// examples/${file}\n${read(file)}`).sort(),
  )
})

test('docs/storybook.md shows its files as they are', () => {
  const blocks = [...read('../docs/storybook.md').matchAll(/```ts\n\/\/ examples\/(\S+)\n(.*?)```/gs)]
  expect(blocks).toHaveLength(5)
  for (const [, file = '', code] of blocks) expect(code).toBe(read(file))
})

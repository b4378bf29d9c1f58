import { readFileSync } from 'node:fs'
import { runInNewContext } from 'node:vm'
import { expect, test } from 'vitest'
import { validateFixture } from '../../src/index.ts'

test('the fixtures in docs/fixtures.md are valid', () => {
  const page = readFileSync(new URL('../../../../docs/fixtures.md', import.meta.url), 'utf8')
  const literals = [...page.matchAll(/^export const \w+ = (\{.*?^\})/gms)].map(([, literal]) => literal)
  expect(literals).not.toEqual([])
  for (const literal of literals) expect(validateFixture(runInNewContext(`(${literal})`))).toEqual([])
})

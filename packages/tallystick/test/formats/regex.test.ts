import { expect, test } from 'vitest'
import { FORMAT_PATTERNS } from '../../src/formats/pact/pact-document.ts'
import { isQuick } from '../../src/formats/regex/is-quick.ts'
import { fromPact } from '../../src/formats.ts'
import { importReply, text } from './openapi/documents.ts'

const long = `${'a'.repeat(3000)}!`
const SLOW = [
  ['^([A-Za-z0-9]+\\s?)*$', 'A short history of nearly everything in the library.'],
  ['^(a+)+$', 'a'],
  ['^(\\w|\\d)*$', 'a'],
  ['^(a|aa)+$', `${'a'.repeat(80)}!`],
  ['^(?=(a*)*b).*$', long],
  ['^.*(?<=^b(a+)+)$', long],
  [`^${'(a|a)'.repeat(40)}$`, `${'a'.repeat(40)}!`],
  ['^a*a*a*a*a*$', long],
]

test.for(SLOW)('%s is left out of an OpenAPI import', async ([pattern, example]) => {
  const { fixture, reasons } = await importReply({ ...text, pattern, example })
  expect(fixture).toMatchObject({ res: example, rules: { res: { like: true } } })
  expect(reasons).toEqual([expect.stringContaining('backtrack')])
})

const importPact = (body: unknown, path: string, regex = '') =>
  fromPact({
    interactions: [
      {
        description: 'titles',
        request: { method: 'GET', path: '/titles' },
        response: { status: 200, body, matchingRules: { [path]: { match: 'regex', regex } } },
      },
    ],
  })

test.for(SLOW)('%s is left out of a Pact import', async ([regex, title]) => {
  const { fixtures, warnings } = await importPact({ title }, '$.body.title', regex)
  expect(JSON.stringify(fixtures[0]?.rules)).not.toContain('pattern')
  expect(warnings).toEqual([expect.objectContaining({ reason: expect.stringContaining('backtrack') })])
})

test('a pattern that is slow only on a later item is not run on it', async () => {
  const pattern = '^a*a*a*a*a*$'
  const { fixture } = await importReply({ items: { ...text, pattern } }, { example: ['a', long] })
  expect(fixture?.res).toEqual(['a'])
  const { skipped, warnings } = await importPact(['a', long], '$.body[*]', pattern)
  expect(JSON.stringify([skipped, warnings])).toContain('backtrack')
})

test.for([
  ...Object.values(FORMAT_PATTERNS),
  '([a-z0-9]+(-[a-z0-9]+)*\\.)+[a-z]{2,}',
  '[a-z0-9]([-a-z0-9]*[a-z0-9])?(\\.[a-z0-9]([-a-z0-9]*[a-z0-9])?)*',
  '(?:[A-Za-z0-9+/]{4})*(?:[A-Za-z0-9+/]{2}==|[A-Za-z0-9+/]{3}=)?',
  '(?=.*[a-z])(?=.*\\d).{8,}',
  '(["\'])\\w+\\1',
  '[^]*[a-z]+[^]*',
])('the everyday %s is quick', (pattern) => {
  expect(isQuick(pattern, 'a'.repeat(200))).toBe(true)
})

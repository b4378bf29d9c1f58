import type { Fixture } from '../../contract/fixture.ts'
import type { Import } from '../import-result.ts'
import { createNamer } from './create-namer.ts'
import { escapeUnseen } from './escape-unseen.ts'
import { isSentence } from './is-sentence.ts'
import { printObject } from './print-object.ts'
import { printScalar } from './print-scalar.ts'

export const INDEX_FILE = 'index.ts'

const REQUEST_FIELDS = ['route', 'name', 'params', 'query', 'headers', 'req']
const REPLY_FIELDS = ['status', 'res', 'generated', 'resHeaders']
const FIELDS = [...REQUEST_FIELDS, ...REPLY_FIELDS, 'errors', 'rules', 'given', 'bind']
const LONGEST_COMMENT = 200
const { compare } = new Intl.Collator('en', { numeric: true })

/** A TypeScript file for each fixture, and then their index. Paths are relative, and lead only downwards. */
export function generateFiles({
  fixtures,
  titles,
}: Pick<Import, 'fixtures' | 'titles'>): { path: string; text: string }[] {
  const nameOf = createNamer()
  const files = fixtures.map((fixture) => {
    const title = titles.get(fixture)?.trim() ?? ''
    const { exportName, path } = nameOf(fixture, title)
    const comment = isSentence(title) && title !== fixture.name?.trim() ? printComment(title) : ''
    return { path, text: `${comment}export const ${exportName} = ${printObject(inOrder(fixture))}\n` }
  })
  // TypeScript takes `.js` for `.ts` under every module resolution.
  const index = files
    .map(({ path }) => `./${path.replace(/ts$/, 'js')}`)
    .sort((a, b) => compare(sortKey(a), sortKey(b)))
    .map((specifier) => `export * from ${printScalar(specifier)}\n`)
  return [...files, { path: INDEX_FILE, text: index.join('') }]
}

/** Biome's order, in which `get` comes before `get-all`. */
function sortKey(specifier: string): string {
  return specifier.replace(/[./]/g, ' ')
}

function inOrder(fixture: Fixture): object {
  const errors = Object.entries(fixture.errors ?? {}).map(([name, error]) => [name, inOrder(error)])
  const fields = Object.entries({ ...fixture, ...(fixture.errors && { errors: Object.fromEntries(errors) }) })
  return Object.fromEntries(fields.sort(([a], [b]) => FIELDS.indexOf(a) - FIELDS.indexOf(b)))
}

function printComment(title: string): string {
  const line = title.replace(/\s+/g, ' ')
  const brief = line.length > LONGEST_COMMENT ? `${line.slice(0, LONGEST_COMMENT)}…` : line
  // A tag could be taken for an order to a compiler.
  return `/** ${escapeUnseen(brief).replace(/(?<=\*)\/|@/g, '\\$&')} */\n`
}

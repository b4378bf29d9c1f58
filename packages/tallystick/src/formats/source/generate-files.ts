import type { Fixture } from '../../contract/fixture.ts'
import { visitJson } from '../../contract/json.ts'
import type { Import } from '../import-result.ts'
import { createNamer, type FixtureName, isSentence } from './name-fixture.ts'
import { printObject } from './print-object.ts'
import { escapeUnseen, printScalar } from './print-scalar.ts'
import { shareRecords } from './share-records.ts'

export const INDEX_FILE = 'index.ts'

const REQUEST_FIELDS = ['route', 'name', 'protocol', 'params', 'query', 'headers', 'req']
const REPLY_FIELDS = ['status', 'res', 'generated', 'resHeaders']
const FIELDS = [...REQUEST_FIELDS, ...REPLY_FIELDS, 'errors', 'rules', 'given', 'bind']
const LONGEST_COMMENT = 200
const { compare } = new Intl.Collator('en', { numeric: true })

/** The kind of file to write. JSON has no index. */
export interface FileKind {
  extension: 'ts' | 'js' | 'json'
  syntax: 'import' | 'require'
  /** What an import of such a file ends in. */
  imported: string
}

/** TypeScript takes `.js` for `.ts` under every module resolution. */
const TYPESCRIPT: FileKind = { extension: 'ts', syntax: 'import', imported: '.js' }

/**
 * A file for each fixture, and then their index. Paths are relative, and lead only downwards.
 * Given `recordsFile`, a name with no extension, the records that responses repeat are written there, once.
 */
export function generateFiles(
  { fixtures, titles }: Pick<Import, 'fixtures' | 'titles'>,
  kind: FileKind = TYPESCRIPT,
  taken: readonly Partial<FixtureName>[] = [],
  recordsFile?: string,
): { path: string; text: string }[] {
  const nameOf = createNamer(taken)
  const shared = recordsFile && kind.extension !== 'json' ? shareRecords(fixtures) : undefined
  const named = fixtures.map((fixture, i) => {
    const title = titles.get(fixture)?.trim() ?? ''
    const { exportName, path } = nameOf(fixture, title)
    const comment = isSentence(title) && title !== fixture.name?.trim() ? printComment(title) : ''
    const value = inOrder(shared?.fixtures[i] ?? fixture)
    const preface = printImport(value, `../${recordsFile}`, kind) + comment
    return { path, text: printFile(exportName, value, preface, kind) }
  })
  const files = named.map(({ path, text }) => ({ path: `${path}.${kind.extension}`, text }))
  if (kind.extension === 'json') return files
  if (shared?.constants.size)
    files.push({ path: `${recordsFile}.${kind.extension}`, text: printConstants(shared.constants, kind) })
  const index = named
    .map(({ path }) => `./${path}${kind.imported}`)
    .sort((a, b) => compare(sortKey(a), sortKey(b)))
    .map(printScalar)
    .map((from) =>
      kind.syntax === 'import'
        ? `export * from ${from}\n`
        : `Object.assign(module.exports, require(${from}))\n`,
    )
  return [...files, { path: `index.${kind.extension}`, text: index.join('') }]
}

export function printFile(
  name: string,
  fixture: object,
  preface: string,
  { extension, syntax }: Omit<FileKind, 'imported'>,
): string {
  if (extension === 'json') return `${JSON.stringify({ [name]: fixture }, undefined, 2)}\n`
  return `${preface}${syntax === 'import' ? 'export const ' : 'exports.'}${name} = ${printObject(fixture)}\n`
}

/** The import of the constants that a value uses, if any. */
function printImport(value: object, file: string, { syntax, imported }: FileKind): string {
  const names = new Set<string>()
  visitJson(value, (each) => typeof each !== 'symbol' || names.add(printScalar(each)))
  if (names.size === 0) return ''
  const [list, from] = [[...names].sort(compare).join(', '), printScalar(file + imported)]
  return syntax === 'import'
    ? `import { ${list} } from ${from}\n\n`
    : `const { ${list} } = require(${from})\n\n`
}

function printConstants(constants: ReadonlyMap<string, object>, { syntax }: FileKind): string {
  const keyword = syntax === 'import' ? 'export const' : 'const'
  const statements = [...constants].map(([name, value]) => `${keyword} ${name} = ${printObject(value)}\n`)
  if (syntax === 'require') statements.push(`module.exports = { ${[...constants.keys()].join(', ')} }\n`)
  return statements.join('\n')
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

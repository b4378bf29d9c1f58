import { readFileSync } from 'node:fs'
import * as fixtures from '@repo/fixtures'
import { contextOf } from './context-of.ts'
import type { Block, Page } from './pages.ts'
import { scriptsOf } from './scripts-of.ts'
import { topLevelNames } from './top-level-names.ts'

/** A block as a file. What the reader does not see comes last, so the lines keep their numbers. */
export type Module = { file: string; source: string; page: Page; block: Block }

type Scope = [name: string, from: string][]

const FIXTURES: Scope = Object.keys(fixtures).map((name) => [name, '@repo/fixtures'])

// A default export with no type would accept any key. In these pages it is always the config.
const CONFIG = /^export default \{$.*?^\}$/ms

function exportsOf(path: string): Scope {
  const { declared, imported } = topLevelNames(readFileSync(path, 'utf8').replace(/^import .*$/gm, ''))
  return [...declared, ...imported].map((name) => [name, path])
}

/** A block sees what the blocks above it declare, then its context, then the sample product's fixtures. */
export function toModules(page: Page): Module[] {
  const above: Scope = []
  return scriptsOf(page).map((block) => {
    const file = `${page.path.replaceAll('/', '-')}-${block.line}.${block.language.endsWith('x') ? 'tsx' : 'ts'}`
    const { declared, imported } = topLevelNames(block.code)
    const scope = new Map([...FIXTURES, ...contextOf(page, block).flatMap(exportsOf), ...above])
    const borrowed = [...scope].filter(
      ([name]) => block.code.includes(name) && !declared.includes(name) && !imported.includes(name),
    )
    above.push(...declared.map((name): Scope[number] => [name, `./${file}`]))

    const source = [
      block.code.replace(CONFIG, "$& satisfies import('tallystick').Config"),
      ...borrowed.map(([name, from]) => `import { ${name} } from ${JSON.stringify(from)}`),
      `export { ${declared.filter((name) => !isExported(block.code, name))} }`,
      'type NotAny<T> = 0 extends 1 & T ? never : unknown',
      ...[...borrowed.map(([name]) => name), ...declared].map(
        (name) => `${name} satisfies NotAny<typeof ${name}>`,
      ),
    ].join('\n')
    return { file, source, page, block }
  })
}

function isExported(code: string, name: string): boolean {
  return new RegExp(`^export (async )?\\w+ ${name}\\b`, 'm').test(code)
}

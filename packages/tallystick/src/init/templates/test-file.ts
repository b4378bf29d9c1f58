import type { Suite } from '../../workspace/layout/read-suite.ts'

const IMPORT_ORDER = [/^node:/, /^[^.]/, /^\.\./, /^\./]

/** Puts a test together. `environment` is the one that it needs in place of Jest's stock jsdom. */
export function testFile(
  suite: Suite,
  environment: string,
  body: string,
  imports: readonly string[],
): string {
  const specifier = (line: string): string => /['"]([^'"]*)/.exec(line)?.[1] ?? ''
  const rank = (line: string): number => IMPORT_ORDER.findIndex((kind) => kind.test(specifier(line)))
  const head = [
    ...(isJestInJsdom(suite) ? [`/** @jest-environment ${environment} */`] : []),
    ...imports.toSorted((a, b) => rank(a) - rank(b) || specifier(a).localeCompare(specifier(b), 'en')),
  ]
  // Mocha runs a hook that is outside any `describe` around the tests of every file.
  const tests = suite.framework === 'mocha' ? `describe('the contract', () => {\n${indent(body)}\n})` : body
  return `${head.join('\n')}\n\n${tests}\n`
}

export function indent(text: string): string {
  return text.replace(/^(?=.)/gm, '  ')
}

/** Stock jsdom has no `fetch`, `Request` or `Response` under Jest. */
export function isJestInJsdom({ framework, config }: Suite): boolean {
  return framework === 'jest' && /testEnvironment["']?:\s*["'](jest-environment-)?jsdom/.test(config.text)
}

import { compileFunction } from 'node:vm'
import * as fixtures from '@repo/fixtures'
import type { Page } from './pages.ts'
import { scriptsOf } from './scripts-of.ts'

const LITERAL = /^(?:export )?const (\w+)(?:: Fixture)? = (\{[^\n]*\}|\{$.*?^\})/gms

/** The fixtures that a page shows, in order. Each may build on those above it, and on the sample product's. */
export function fixturesOf(page: Page): [name: string, value: unknown][] {
  const scope: Record<string, unknown> = { ...fixtures }
  return scriptsOf(page)
    .flatMap(({ code }) => [...code.matchAll(LITERAL)])
    .filter(([, name = '', literal = '']) => name.endsWith('Fixture') || /\b(route|req|res):/.test(literal))
    .map(([, name = '', literal]) => {
      scope[name] = compileFunction(`return ${literal}`, Object.keys(scope))(...Object.values(scope))
      return [name, scope[name]]
    })
}

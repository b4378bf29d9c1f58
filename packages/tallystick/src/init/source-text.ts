import { posix } from 'node:path'

/** A string literal. */
export function quote(text: string): string {
  return `'${JSON.stringify(text).slice(1, -1).replaceAll("'", "\\'")}'`
}

/** The literal by which one file imports another. TypeScript takes `.js` for `.ts` under every module resolution. */
export function importPath(from: string, to: string): string {
  const path = posix.relative(posix.dirname(`/${from}`), `/${to}`)
  const specifier = /tsx?$/.test(from) ? path.replace(/\.(m?)ts$/, '.$1js') : path
  return quote(specifier.startsWith('../') ? specifier : `./${specifier}`)
}

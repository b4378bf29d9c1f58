import { posix } from 'node:path'
import { printScalar } from '../formats/source/print-scalar.ts'

/** The literal by which one file imports another. TypeScript takes `.js` for `.ts` under every module resolution. */
export function importPath(from: string, to: string): string {
  const path = posix.relative(posix.dirname(`/${from}`), `/${to}`)
  const specifier = /tsx?$/.test(from) ? path.replace(/\.(m?)ts$/, '.$1js') : path
  return printScalar(specifier.startsWith('../') ? specifier : `./${specifier}`)
}

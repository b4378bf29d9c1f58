import { printScalar } from '../formats/source/print-scalar.ts'
import type { Side } from '../workspace/sides/side.ts'
import type { Gap, Subject } from './finding.ts'

const RESERVED =
  /^(?:await|break|case|catch|class|const|continue|debugger|default|delete|do|else|enum|export|extends|false|finally|for|function|if|import|in|instanceof|new|null|return|super|switch|this|throw|true|try|typeof|var|void|while|with|yield)$/

/** The line of test that closes a gap, as its side's runner would have it. */
export function closingLine({ code, fixture = '', error, path, variant, side }: Gap & Subject): string {
  const name = referTo(fixture)
  const withError = error === undefined ? [] : [`error: ${printScalar(error)}`]
  const args = (first: string, options: readonly string[]): string =>
    options.length > 0 ? `${first}, { ${options.join(', ')} }` : first

  if (code === 'unserved') {
    const list = `variants(${args(`${name}, 'res'`, withError)})`
    const use = `api.use(${args(name, [...withError, 'variant'])})`
    return sweep(side, list, 'survives', `{ ${use}; /* run the client, and assert on it */ }`, true)
  }
  if (code === 'unseen') {
    const title = printScalar(`replies with ${variant ?? `the example's ${path}`}`)
    const options = variant === undefined ? withError : [...withError, `variant: ${printScalar(variant)}`]
    return `test(${title}, async () => { /* bring it about, then */ await api.verify(${args(name, options)}) })`
  }
  if (variant === undefined) return `test('accepts the example', () => api.verify(${name}))`
  return sweep(side, `variants(${name}, 'req')`, 'accepts', `api.verify(${name}, { variant })`, false)
}

function sweep(
  { runner, command = '' }: Side,
  list: string,
  verb: string,
  body: string,
  isMocked: boolean,
): string {
  const test = (...params: string[]): string => `${isMocked ? 'async ' : ''}(${params.join(', ')}) => ${body}`
  if (runner === 'jest') return `test.each(${list})('${verb} %s', ${test('variant')})`
  if (runner === 'vitest')
    return `test.for(${list})('${verb} %s', ${isMocked ? test('variant', '{ api }') : test('variant')})`
  const run = isMocked && command.includes('playwright') ? test('{ api, page }') : test()
  return `for (const variant of ${list}) test(\`${verb} \${variant}\`, ${run})`
}

/** A JSON file's keys, and `default`, need not be names that code can use. */
function referTo(fixture: string): string {
  const isName = /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u.test(fixture) && !RESERVED.test(fixture)
  return isName ? fixture : `fixtures[${printScalar(fixture)}]`
}

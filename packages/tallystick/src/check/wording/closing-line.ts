import { parsePath } from '../../contract/paths/path.ts'
import { printScalar } from '../../formats/source/print-scalar.ts'
import type { Side } from '../../workspace/sides/side.ts'
import type { Gap, Subject } from '../finding.ts'

const RESERVED =
  /^(?:await|break|case|catch|class|const|continue|debugger|default|delete|do|else|enum|export|extends|false|finally|for|function|if|import|in|instanceof|new|null|return|super|switch|this|throw|true|try|typeof|var|void|while|with|yield)$/

/** The line of test that closes a gap, as its side's runner would have it. */
export function closingLine({
  code,
  fixture = '',
  error,
  path,
  variant,
  cause,
  side,
}: Gap & Subject): string {
  const name = referTo(fixture)
  const withError = error === undefined ? [] : [`error: ${printScalar(error)}`]
  const args = (first: string, options: readonly string[]): string =>
    options.length > 0 ? `${first}, { ${options.join(', ')} }` : first

  if (code === 'unserved' && variant === undefined) {
    const title = printScalar(`shows the example's ${path}`)
    const use = `api.use(${args(name, withError)})`
    return `test(${title}, async (${contextOf(side)}) => { ${use}; /* run the client, and assert on it */ })`
  }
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
  const [root, header] = parsePath(path) ?? []
  if (cause === 'unstated' && root === 'headers') {
    const without = `headers: { ${printScalar(String(header))}: undefined }`
    return `test(${printScalar(`needs no ${String(header)}`)}, () => api.verify(${args(name, [without])}))`
  }
  if (variant === undefined) return `test('accepts the example', () => api.verify(${name}))`
  return sweep(side, `variants(${name}, 'req')`, 'accepts', `api.verify(${name}, { variant })`, false)
}

function sweep(side: Side, list: string, verb: string, body: string, isMocked: boolean): string {
  const context = isMocked ? contextOf(side) : ''
  const test = (...params: string[]): string =>
    `${isMocked ? 'async ' : ''}(${params.filter(Boolean).join(', ')}) => ${body}`
  if (side.runner === 'jest') return `test.each(${list})('${verb} %s', ${test('variant')})`
  if (side.runner === 'vitest') return `test.for(${list})('${verb} %s', ${test('variant', context)})`
  return `for (const variant of ${list}) test(\`${verb} \${variant}\`, ${test(context)})`
}

/** The parameter through which a client's test gets the mock, where it does. */
function contextOf({ runner, command = '' }: Side): string {
  if (runner === 'vitest') return '{ api }'
  return command.includes('playwright') ? '{ api, page }' : ''
}

/** A JSON file's keys, and `default`, need not be names that code can use. */
function referTo(fixture: string): string {
  const isName = /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u.test(fixture) && !RESERVED.test(fixture)
  return isName ? fixture : `fixtures[${printScalar(fixture)}]`
}

import { basename } from 'node:path'
import type { Transformer } from '../probe/watch-modules.ts'

const HOOK = 'tallystick.jest.msw'
const ENTRY = /[\\/]node_modules[\\/]msw[\\/]lib[\\/](?:(?:core|http|graphql)[\\/])?index\.[cm]?js$/

/** Has MSW hand over its exports whenever it is evaluated. The call is added past Jest's cache. */
export function watchMsw(transformer: Transformer, sandbox: object, listener: (msw: object) => void): void {
  Object.defineProperty(sandbox, Symbol.for(HOOK), { value: listener, configurable: true })

  function instrument(result: { code: string }, path: string, isEsm = false): { code: string } {
    if (!ENTRY.test(path)) return result
    const call = `globalThis[Symbol.for('${HOOK}')]`
    const end = isEsm
      ? `import * as __tallystick from './${basename(path)}'; ${call}(__tallystick)`
      : `${call}(module.exports)`
    return { ...result, code: `${result.code}\n;${end}\n` }
  }

  const original: Transformer = Object.getPrototypeOf(transformer)
  transformer.transform = (...args) =>
    instrument(original.transform.apply(transformer, args), args[0], args[1].supportsStaticESM)
  transformer.transformAsync = async (...args) =>
    instrument(await original.transformAsync.apply(transformer, args), args[0], args[1].supportsStaticESM)
}

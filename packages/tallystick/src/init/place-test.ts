import { existsSync } from 'node:fs'
import { join, posix } from 'node:path'
import { readCode } from './read-code.ts'
import type { Member } from './read-member.ts'

const CONFIGS = ['vitest', 'vite'].flatMap((tool) =>
  ['ts', 'mts', 'cts', 'js', 'mjs', 'cjs'].map((extension) => `${tool}.config.${extension}`),
)
const TEST_FOLDERS = ['test', 'tests', '__tests__']

/** A path from the root for a new test, which the side's Vitest `include` picks up. */
export function placeTest({ dir, folder }: Member, name: string): string {
  const configFile = CONFIGS.map((file) => join(dir, file)).find((file) => existsSync(file))
  const config = configFile ? readCode(configFile) : ''
  const base = /\b(?:dir|root):\s*['"](?![^'"]*\.\.)([\w.][\w./-]*)['"]/.exec(config)?.[1] ?? '.'
  const usual = TEST_FOLDERS.find((candidate) => existsSync(join(dir, base, candidate))) ?? 'test'

  const included = [...config.matchAll(/\binclude:\s*\[((?:'[^']*'|"[^"]*"|[^\]'"])*)\]/g)]
    .flatMap(([, list = '']) => [...list.matchAll(/['"]([^'"]+)['"]/g)])
    // Coverage and dependencies have an `include` too.
    .flatMap(([, glob = '']) => (/(\b|_)(test|spec)s?(\b|_)/.test(glob) ? [glob] : []))
    .filter((glob) => glob.includes('*') && !glob.startsWith('!'))
    .map((glob) => exampleOf(glob, usual, name))
    .find((path) => /^[\w./ -]+\.[cm]?[jt]sx?$/.test(path) && !/-d\.ts$|\.\.\//.test(path))
  return posix.join(folder, base, included ?? `${usual}/${name}.test.ts`)
}

/** A path that the glob matches. */
function exampleOf(glob: string, testFolder: string, name: string): string {
  const pick = (_: string, list: string): string => {
    const choices = list.split(/[,|]/)
    return choices.find((choice) => choice === 'ts' || choice === 'test') ?? choices[0] ?? ''
  }
  return glob
    .replace(/\?\([^)]*\)/g, '')
    .replace(/\[(jt|tj)\]/g, 't')
    .replace(/\{([^}]*)\}/g, pick)
    .replace(/[@+]?\(([^)]*)\)/g, pick)
    .replace(/^(\.\/)?\*\*\/(?=[^/]*$)/, `${testFolder}/`)
    .replaceAll('**/', '')
    .replace(/\.\*$/, '.ts')
    .replace(/\*+/g, name)
}

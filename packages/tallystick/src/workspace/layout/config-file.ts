import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { printScalar } from '../../formats/source/print-scalar.ts'
import { ownRunner } from '../sides/detect-runner.ts'
import type { Discovery } from '../sides/discover-sides.ts'
import type { Side } from '../sides/side.ts'
import { isSingle } from './place-fixtures.ts'
import { readCode } from './runner-config.ts'

const NO_CLIENT = `
  ignore: [{ code: 'unused', reason: 'No client is listed here. Delete this entry when one is.' }],`

/** The config's file, or the name for a new one. */
export function configName(discovery: Discovery): string {
  if (discovery.configFile) return discovery.configFile
  // A compiler that takes every file of the package would emit this one too, and so move `dist/main.js` to `dist/src`.
  const tsconfig = join(discovery.repository.root, 'tsconfig.json')
  const takesAll = existsSync(tsconfig) && !/"(include|files)"\s*:/.test(readCode(tsconfig))
  return isSingle(discovery) && takesAll ? 'tallystick.config.mjs' : 'tallystick.config.ts'
}

export function printConfig(file: string, fixtures: string, sides: readonly Side[]): string {
  const providers = sides.filter(({ provides }) => provides).map(printSide)
  const consumers = sides.filter(({ consumes }) => consumes).map(printSide)
  const document = sides.find(({ isDocument }) => isDocument)
  const provider = document
    ? `api: ${printScalar(document.folder)},`
    : providers.length === 0
      ? "// provider: the API's folder, which `check` and `drift` need."
      : `provider: ${providers.length === 1 ? providers[0] : `[${providers.join(', ')}]`},`
  // Under `strict`, moving an observed route to the toolkit would fail until each of its variants had a test.
  const strict = sides.some(({ observed }) => observed) ? '' : '\n  strict: true,'
  const config = `{${strict}
  fixtures: ${printScalar(fixtures)},
  ${provider}
  consumers: [${consumers.join(', ')}],${consumers.length === 0 ? NO_CLIENT : ''}
}`
  return file.endsWith('.ts')
    ? `import type { Config } from 'tallystick'\n\nexport default ${config} satisfies Config\n`
    : `/** @type {import('tallystick').Config} */\nexport default ${config}\n`
}

export function printSide({ dir: path, folder, runner, args, command, observed }: Side): string {
  const dir = printScalar(folder)
  const how = command
    ? [`command: ${printScalar(command)}`]
    : args.length > 0
      ? [`args: [${args.map(printScalar).join(', ')}]`]
      : []
  const named = runner === 'jest' && ownRunner(path) === 'vitest' ? ["runner: 'jest'"] : []
  const fields = [...named, ...how, ...(observed ? ['observe: true'] : [])]
  return fields.length > 0 ? `{ dir: ${dir}, ${fields.join(', ')} }` : dir
}

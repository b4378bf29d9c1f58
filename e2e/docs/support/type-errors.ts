import { spawnSync } from 'node:child_process'
import { join } from 'node:path'
import { ROOT } from '../../support/root.ts'
import { linkTo, makeFolder } from '../../support/workspace.ts'
import type { Page } from './pages.ts'
import { type Module, toModules } from './to-modules.ts'

const TSC = join(ROOT, 'node_modules/typescript/bin/tsc')

/** Type-checks the pages' blocks in one run, and gives each error as `page:line: message`. */
export function typeErrors(pages: Page[]): string[] {
  const modules = pages.flatMap(toModules)
  const { status, stdout, stderr } = spawnSync(process.execPath, [TSC, '--pretty', 'false'], {
    cwd: writeProject(modules),
    encoding: 'utf8',
  })
  if (status === 0) return []
  if (stdout === '') throw new Error(`tsc did not run: ${stderr}`)
  return stdout
    .trimEnd()
    .split(/\n(?! )/)
    .map((error) => locate(error, modules))
}

function writeProject(modules: Module[]): string {
  return makeFolder({
    node_modules: linkTo(join(ROOT, 'e2e/node_modules')),
    ...Object.fromEntries(modules.map(({ file, source }) => [`blocks/${file}`, source])),
    'tsconfig.json': {
      extends: join(import.meta.dirname, '../contexts/tsconfig.json'),
      // A block stands where one of the API's specs does, so `../contexts/api.ts` is the real file.
      compilerOptions: { rootDirs: ['.', join(ROOT, 'apps/api/test')] },
      include: ['blocks'],
    },
  })
}

function locate(error: string, modules: Module[]): string {
  const [, file, line, message] = /^blocks\/(.+?)\((\d+),\d+\): error (.*)$/s.exec(error) ?? []
  const module = modules.find((candidate) => candidate.file === file)
  if (!module) return error
  const { page, block, source } = module
  if (Number(line) < block.code.split('\n').length)
    return `${page.path}:${block.line + Number(line)}: ${message}`
  return `${page.path}:${block.line}: in the added line \`${source.split('\n')[Number(line) - 1]}\`: ${message}`
}

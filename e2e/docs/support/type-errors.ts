import { spawnSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { ROOT } from '../../support/root.ts'
import type { Page } from './pages.ts'
import { type Module, toModules } from './to-modules.ts'

const TSC = join(ROOT, 'node_modules/typescript/bin/tsc')

/** Type-checks the pages' blocks in one run, and gives each error as `page:line: message`. */
export function typeErrors(pages: Page[]): string[] {
  const modules = pages.flatMap(toModules)
  const dir = mkdtempSync(join(tmpdir(), 'e2e-docs-'))
  try {
    writeProject(dir, modules)
    const { status, stdout, stderr } = spawnSync(process.execPath, [TSC, '--pretty', 'false'], {
      cwd: dir,
      encoding: 'utf8',
    })
    if (status === 0) return []
    if (stdout === '') throw new Error(`tsc did not run: ${stderr}`)
    return stdout
      .trimEnd()
      .split(/\n(?! )/)
      .map((error) => locate(error, modules))
  } finally {
    rmSync(dir, { recursive: true, force: true })
  }
}

function writeProject(dir: string, modules: Module[]): void {
  symlinkSync(join(ROOT, 'e2e/node_modules'), join(dir, 'node_modules'))
  mkdirSync(join(dir, 'blocks'))
  for (const { file, source } of modules) writeFileSync(join(dir, 'blocks', file), source)
  const config = {
    extends: join(import.meta.dirname, '../contexts/tsconfig.json'),
    // A block stands where one of the API's specs does, so `../contexts/api.ts` is the real file.
    compilerOptions: { rootDirs: ['.', join(ROOT, 'apps/api/test')] },
    include: ['blocks'],
  }
  writeFileSync(join(dir, 'tsconfig.json'), JSON.stringify(config))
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

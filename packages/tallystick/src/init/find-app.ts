import { existsSync } from 'node:fs'
import { join, posix } from 'node:path'
import { readCode } from '../workspace/layout/runner-config.ts'
import type { Member } from '../workspace/sides/packages.ts'

export interface AppExport {
  /** From the root. */
  file: string
  name: string
  isDefault: boolean
  /** Absent where the export is the app itself. A NestJS app is built from its root module. */
  factory?: 'sync' | 'async' | 'nest'
  /** It calls `listen` inside a block, which importing it may or may not run. */
  mayListen: boolean
}

/** The export to test, or why there is none. */
export type FoundApp = { app: AppExport } | { problem: string }

const ENTRIES = ['app', 'create-app', 'createApp', 'app/index', 'server', 'index', 'main'].flatMap((name) =>
  ['src/', '', 'lib/', 'server/', 'src/server/'].flatMap((folder) =>
    ['ts', 'mts', 'js', 'mjs', 'cjs'].map((extension) => `${folder}${name}.${extension}`),
  ),
)
const FACTORY = String.raw`(?:create|build|make)(?:App|Server)\b`
const LISTENS = String.raw`(?:\.listen|(?<![.\w])serve)\(`

/** Looks for the API's app in the usual files. */
export function findApp(member: Member, readsTypeScript: boolean): FoundApp {
  const found = member.dependencies.includes('@nestjs/core') ? findRootModule(member) : findEntry(member)
  if ('problem' in found || readsTypeScript || !found.app.file.endsWith('ts')) return found
  return {
    problem: `${found.app.file} is TypeScript, which the test runner of ${member.folder} is not set up to load.`,
  }
}

function findRootModule({ dir, folder }: Member): FoundApp {
  const entry = ['src/app.module.ts', 'src/app/app.module.ts'].find((file) => existsSync(join(dir, file)))
  const name = entry && /^export class (\w+)/m.exec(readCode(join(dir, entry)))?.[1]
  if (!name) {
    return { problem: 'A NestJS app has to be built first: pass `app.getHttpServer()` after `app.init()`.' }
  }
  return {
    app: { file: posix.join(folder, entry), name, isDefault: false, factory: 'nest', mayListen: false },
  }
}

function findEntry({ dir, folder }: Member): FoundApp {
  let problem: string | undefined
  for (const entry of ENTRIES.filter((name) => existsSync(join(dir, name)))) {
    const file = posix.join(folder, entry)
    const code = readCode(join(dir, entry))
    const found = findExport(code)
    if (new RegExp(String.raw`^(?!\s|if\b).*${LISTENS}`, 'm').test(code)) {
      problem ??= `${file} starts to listen when it is imported: export the app from a file that does not.`
    } else if (found?.factory && needsArguments(code, found.name)) {
      problem ??= `${found.name} in ${file} takes arguments: call it with what a test should use.`
    } else if (found) {
      return { app: { ...found, file, mayListen: new RegExp(LISTENS).test(code) } }
    }
  }
  return { problem: problem ?? `Found no export of an app in ${folder}.` }
}

function findExport(code: string): Omit<AppExport, 'file' | 'mayListen'> | undefined {
  const first = (...patterns: string[]): string | undefined =>
    patterns.map((pattern) => new RegExp(pattern, 'm').exec(code)?.[1]).find(Boolean)

  for (const wanted of [String.raw`app\b`, FACTORY, String.raw`server\b`]) {
    const named = first(
      `^export (?:const|let|(?:async )?function) (${wanted})`,
      String.raw`^(?:export|module\.exports =) \{(?:[^}]*(?:,| as))?\s*(${wanted})\s*[,}]`,
      String.raw`^(?:module\.)?exports\.(${wanted}) =`,
    )
    const name =
      named ??
      first(
        String.raw`^(?:export default|export =|module\.exports =) (${wanted});?\s*$`,
        String.raw`^(?:export default|module\.exports =) (?:async )?function (${wanted})`,
      )
    if (!name) continue
    const isFactory = first(`(${declaration(name)})`) !== undefined || wanted === FACTORY
    const isAsync = first(String.raw`(async function ${name}\b|\b${name} = async\b)`) !== undefined
    return { name, isDefault: !named, ...(isFactory && { factory: isAsync ? 'async' : 'sync' }) }
  }
  const builds = first(
    String.raw`^(export default|module\.exports =) (?:express\(|fastify\(|new (?:Hono|Koa)\b)`,
  )
  return builds ? { name: 'app', isDefault: true } : undefined
}

function declaration(name: string): string {
  return String.raw`(?:function ${name}|\b${name} = (?:async )?(?:function ?)?)\(`
}

function needsArguments(code: string, name: string): boolean {
  const parameters = new RegExp(`${declaration(name)}([^)]*)`).exec(code)?.[1] ?? ''
  // What is left of the first parameter, once its pattern and its type's members are gone.
  const [first = ''] = parameters.replace(/\{[^}]*\}/g, '_').split(',')
  return first.trim() !== '' && !/[=?]/.test(first)
}

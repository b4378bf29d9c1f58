import { readFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { globSync } from 'tinyglobby'
import { isObject } from '../../contract/json.ts'
import { readManifest, readScripts } from '../../files/read-manifest.ts'

/** A package of the repository. */
export interface Member {
  dir: string
  /** `dir` relative to the root, with forward slashes. */
  folder: string
  name: string | undefined
  /** What it ships with. */
  dependencies: string[]
  devDependencies: string[]
  scripts: Record<string, string>
  /** Whether it offers code to other packages. */
  isLibrary: boolean
}

const TEST = /[.-](test|spec)\.\w+$|(^|\/)__tests__\//
const ROUTE_IMPORT = /\b(?:from|import|require)\s*\(?\s*['"][^'"]*\/route(?:\.\w+)?['"]/
const TOOLKIT_IMPORT = /\b(?:from|import|require)\s*\(?\s*['"]tallystick['"/]/

export function readMember(root: string, folder: string): Member {
  const dir = join(root, folder)
  const { name, dependencies, devDependencies, peerDependencies, exports } = readManifest(dir)
  return {
    dir,
    folder,
    name: typeof name === 'string' ? name : undefined,
    dependencies: isObject(dependencies) ? Object.keys(dependencies) : [],
    devDependencies: isObject(devDependencies) ? Object.keys(devDependencies) : [],
    scripts: readScripts(dir),
    isLibrary: !folder.startsWith('apps/') && (exports !== undefined || peerDependencies !== undefined),
  }
}

export function dependsOn({ dependencies, devDependencies }: Member, name: string): boolean {
  return dependencies.includes(name) || devDependencies.includes(name)
}

/** What `npm test` runs, unless that is the placeholder of `npm init`. */
export function testScript({ scripts }: Member): string | undefined {
  return scripts.test?.includes('no test specified') ? undefined : scripts.test
}

export function roleByName(folder: string): 'provider' | 'consumer' | undefined {
  if (/(^|-)(api|server|backend)$/.test(basename(folder))) return 'provider'
  return /(^|-)(web|client|frontend|mobile)$/.test(basename(folder)) ? 'consumer' : undefined
}

/** A package's source files from its folder, the shallowest first. */
export function findSources(dir: string): string[] {
  const ignore = ['**/node_modules/**', '{dist,build,coverage,public}/**', '**/*.d.ts']
  const depth = (file: string): number => file.split('/').length
  return globSync('**/*.{js,jsx,ts,tsx,cjs,mjs,cts,mts}', { cwd: dir, ignore })
    .sort()
    .sort((a, b) => depth(a) - depth(b))
}

export function isTestFile(file: string): boolean {
  return TEST.test(file)
}

/** Whether a Next.js package has tests of its route handlers, which make it an API. */
export function testsRouteHandlers(member: Member): boolean {
  if (!dependsOn(member, 'next')) return false
  const tests = findSources(member.dir).filter(isTestFile)
  return tests.some((file) => ROUTE_IMPORT.test(readFileSync(join(member.dir, file), 'latin1')))
}

/** Whether some source file in a folder imports the toolkit, or else passes a test of its text. */
export function importsToolkit(dir: string, orElse: (text: string) => boolean = () => false): boolean {
  return findSources(dir).some((file) => {
    const text = readFileSync(join(dir, file), 'latin1')
    return TOOLKIT_IMPORT.test(text) || orElse(text)
  })
}

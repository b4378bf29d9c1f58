import { join } from 'node:path'
import { globSync } from 'tinyglobby'
import { isInstalled, readManifest } from '../../files/read-manifest.ts'
import { dependsOn, findSources, isTestFile, type Member, readMember } from '../sides/packages.ts'
import type { Side } from '../sides/side.ts'
import { type RunnerConfig, readCode, readRunnerConfig, valuesOf } from './runner-config.ts'

/** How a module must be written for a runner to load it. */
export interface Dialect {
  isTyped: boolean
  syntax: 'import' | 'require'
  /** Whether it runs as an ES module, and is not compiled to CommonJS first. */
  isModule: boolean
  /** What an import of a TypeScript file ends in. */
  tsExtension: '' | '.js' | '.ts'
}

/** What a new test has to fit into. */
export interface Suite {
  side: Side
  member: Member
  /** Absent where `init` has no template for the side's runner. */
  framework: 'vitest' | 'jest' | 'mocha' | 'node:test' | undefined
  dialect: Dialect
  config: RunnerConfig
  /** From the side's folder. */
  sources: string[]
  /** Whether it can import source from outside its package, which a `.babelrc` does not cover. */
  importsOutside: boolean
  /** Whether `test` and `expect` exist without an import, for the compiler too. */
  hasGlobals: boolean
}

const JEST_TYPESCRIPT = /ts-jest|@swc\/jest|next\/jest|esbuild|jest-expo|react-native|preset-angular/
const BABEL_TYPESCRIPT = /typescript|next\/babel|react-app|expo|react-native/

type Package = Pick<Suite, 'side' | 'member' | 'config' | 'sources'>

export function readSuite(side: Side, root: string): Suite {
  const member = readMember(root, side.folder)
  const found = { side, member, config: readRunnerConfig(side, root), sources: findSources(side.dir) }
  return { vitest: underVitest, jest: underJest, command: underCommand }[side.runner](found)
}

function underVitest(found: Package): Suite {
  const isTyped = !isJavaScript(found.sources.filter(isTestFile))
  const dialect: Dialect = { isTyped, syntax: 'import', isModule: true, tsExtension: '.js' }
  return { ...found, framework: 'vitest', dialect, importsOutside: true, hasGlobals: false }
}

function underJest(found: Package): Suite {
  const { side, member, config, sources } = found
  const manifest = readManifest(side.dir)
  const [babelFile] = globSync(['babel.config.*', '.babelrc*'], { cwd: config.dir, dot: true })
  const babel = babelFile ? readCode(join(config.dir, babelFile)) : JSON.stringify(manifest.babel)
  const hasOwnTransform = JEST_TYPESCRIPT.test(config.text)
  const isCompiled = hasOwnTransform || Boolean(babel)

  const patterns = valuesOf(config, 'test(?:Match|Regex)')
  const takesOnlyJs = patterns.length > 0 && patterns.every((pattern) => /\.js(x\?)?\$?$/.test(pattern))
  const isTyped =
    (hasOwnTransform || BABEL_TYPESCRIPT.test(babel ?? '')) &&
    !takesOnlyJs &&
    !isJavaScript(sources.filter((file) => !file.includes('.config.')))
  const hasFlag = Object.values(member.scripts).some((script) => script.includes('vm-modules'))
  const isModule = manifest.type === 'module' && (hasFlag || !isCompiled)
  // Jest finds `app.ts` as `app.js` only through a `moduleNameMapper`.
  const tsExtension = /\)\\+\.js\$|ts-jest-resolver/.test(config.text) ? '.js' : ''
  const hasTypes = dependsOn(member, '@types/jest') || isInstalled('@types/jest', side.dir)
  return {
    ...found,
    framework: 'jest',
    dialect: { isTyped, syntax: isCompiled || isModule ? 'import' : 'require', isModule, tsExtension },
    hasGlobals: (!isTyped || hasTypes) && !/injectGlobals["']?:\s*false/.test(config.text),
    importsOutside: hasOwnTransform || !babel || babelFile?.startsWith('babel') === true,
  }
}

function underCommand(found: Package): Suite {
  const { side, member, sources } = found
  const command = expandScript(side.command ?? '', member)
  const framework = /\bmocha\b/.test(command) ? 'mocha' : /\s--test\b/.test(command) ? 'node:test' : undefined
  const config = { dir: side.dir, text: `${found.config.text}\nspec: ${JSON.stringify(wordsOf(command))}` }
  const hasLoader = /\b(tsx|ts-node|ts-mocha|swc-node)\b/.test(config.text)
  const hasTypedTests =
    /\.ts\b/.test(config.text) || sources.some((file) => isTestFile(file) && file.endsWith('ts'))
  const isTyped = framework !== undefined && (hasLoader || hasTypedTests)
  const isModule = readManifest(side.dir).type === 'module'
  // With no loader it is Node that strips the types, and Node rewrites no path.
  const tsExtension = !hasLoader ? '.ts' : isModule ? '.js' : ''
  const dialect: Dialect = {
    isTyped,
    syntax: isTyped || isModule ? 'import' : 'require',
    isModule,
    tsExtension,
  }
  return { ...found, config, framework, dialect, importsOutside: true, hasGlobals: framework === 'mocha' }
}

function isJavaScript(files: readonly string[]): boolean {
  return files.length > 0 && !files.some((file) => /tsx?$/.test(file))
}

function expandScript(command: string, { scripts }: Member): string {
  return command.replace(
    /\b(?:npm|pnpm|yarn)(?: run)? ([\w:-]+)/g,
    (whole, name: string) => scripts[name] ?? whole,
  )
}

/** Without the values of the flags that load a file. */
function wordsOf(command: string): string[] {
  return command
    .replace(/\s(-r|--require|--import|--file|--config)\s+/g, ' $1=')
    .split(/\s+/)
    .map((word) => word.replace(/["']/g, ''))
}

import { readdirSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { basename, join } from 'node:path'
import { defineConfig } from 'tsdown'

const shared = {
  cwd: import.meta.dirname,
  target: 'node20.19',
  fixedExtension: false,
  // Editors read the types' comments. In the code they would take a twentieth of the size budget.
  outputOptions: { comments: { jsdoc: false } },
  // CommonJS is meant, and the timings only ever say that writing the types takes longest.
  checks: { legacyCjs: false, bundlerTimings: false },
  // It is said of every build with TypeScript 7. The tests of the package check the types that it writes.
  suppressWarnings: 'TypeScript Go is experimental',
}

// Each file directly in `src` is an entry point.
const entryPoints = Object.fromEntries(
  readdirSync(join(import.meta.dirname, 'src'))
    .filter((file) => file.endsWith('.ts'))
    .map((file) => [basename(file, '.ts'), `src/${file}`]),
)

// Every peer is optional: an API that uses only `toMatchFixture` must type-check without MSW.
const optionalTypes = {
  name: 'optional-types',
  generateBundle(_, bundle) {
    for (const chunk of Object.values(bundle).filter(({ fileName }) => /\.d\.c?ts$/.test(fileName))) {
      chunk.code = chunk.code.replace(/^import .* from "(?!\.|node:).*";$/gm, '// @ts-ignore\n$&')
    }
  },
}

// The parsers of GraphQL and of server-sent events are bundled, so that the root entry point has no dependencies.
const bundledLicences = {
  name: 'bundled-licences',
  generateBundle(_, bundle) {
    const notices = new Set()
    for (const id of Object.values(bundle).flatMap((chunk) => chunk.moduleIds ?? [])) {
      const [folder, name] = /^.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(id.replaceAll('\\', '/')) ?? []
      // A git install builds this package itself inside a node_modules folder.
      if (!folder || id.startsWith(join(import.meta.dirname, 'src')) || id.startsWith('\0')) continue
      const licence = readdirSync(folder).find((file) => /^licen[cs]e/i.test(file))
      if (!licence) this.error(`${name} is bundled, but has no licence file to ship.`)
      notices.add(`${name}\n\n${readFileSync(`${folder}/${licence}`, 'utf8')}`)
      const header = /^\/\*+([\s\S]*?)\*\//.exec(readFileSync(id, 'utf8'))?.[1]
      if (header?.includes('Copyright')) notices.add(`Part of ${name}\n${header}`)
    }
    if (notices.size === 0) return
    this.emitFile({
      type: 'asset',
      fileName: 'THIRD-PARTY-LICENSES.txt',
      source: [...notices].join('\n---\n\n'),
    })
  },
}

// Babel's parser, which only `update` loads, would take a tenth of the size budget as it is written.
const isParser = (id) => /node_modules[\\/]@babel[\\/]parser[\\/]/.test(id)
const minifiedParser = {
  name: 'minified-parser',
  outputOptions: (options) => ({
    ...options,
    codeSplitting: { groups: [{ name: 'parser', test: isParser }] },
  }),
  generateBundle(_, bundle) {
    const { minifySync } = createRequire(import.meta.resolve('tsdown'))('rolldown/utils')
    for (const chunk of Object.values(bundle).filter(({ moduleIds }) => moduleIds?.some(isParser))) {
      chunk.code = minifySync(chunk.fileName, chunk.code, { module: true }).code
    }
  },
}

const library = {
  ...shared,
  dts: true,
  deps: { neverBundle: [/^@(jest|playwright)\//, 'expect'] },
  plugins: [optionalTypes, bundledLicences],
}

const recorder = {
  ...shared,
  outDir: 'dist/recorders',
  format: 'cjs',
  dts: false,
  deps: { neverBundle: ['vitest'] },
}

export default defineConfig([
  {
    ...library,
    entry: {
      ...entryPoints,
      cli: 'src/cli/main.ts',
      'run-script': 'src/process/run-script.ts',
      watchdog: 'src/process/watchdog.ts',
      'vitest-host': 'src/runners/vitest/vitest-host.ts',
    },
    plugins: [...library.plugins, minifiedParser],
  },
  // For Jest, which without a flag can load no ES module and run no `import()`.
  {
    ...library,
    entry: {
      ...entryPoints,
      'jest/test-runner': 'src/runners/jest/inside/test-runner.ts',
      'jest/filter': 'src/runners/jest/inside/filter.ts',
      'jest/reporter': 'src/runners/jest/inside/reporter.ts',
      'jest/drift-runner': 'src/runners/jest/inside/drift-runner.ts',
      'jest/drift-probe': 'src/runners/jest/inside/probe.ts',
    },
    format: 'cjs',
    outDir: 'dist/cjs',
    // tsdown writes these types in a pass of their own, which takes only the output's plugins.
    plugins: [bundledLicences],
    outputOptions: { ...shared.outputOptions, dynamicImportInCjs: false, plugins: [optionalTypes] },
  },
  // Built apart so that it shares no chunk: it is copied out of the package, and runs alone.
  { ...shared, entry: { 'drift-probe': 'src/runners/vitest/probe.ts' }, dts: false },
  // So are the recorders of a side's traffic.
  { ...recorder, entry: { 'api-recorder': 'src/runners/record/api/main.ts' } },
  { ...recorder, entry: { 'api-setup': 'src/runners/record/api/vitest-setup.ts' }, format: 'esm' },
  { ...recorder, entry: { 'mock-recorder': 'src/runners/record/record-test-file.ts' } },
  { ...recorder, entry: { 'jest-recorder': 'src/runners/jest/inside/recorder.ts' } },
  { ...recorder, entry: { 'vitest-recorder': 'src/runners/vitest/recorder.ts' }, format: 'esm' },
])

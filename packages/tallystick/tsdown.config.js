import { defineConfig } from 'tsdown'

const shared = { cwd: import.meta.dirname, target: 'node20.19', fixedExtension: false }

// MSW is an optional peer: an API that uses only `toMatchFixture` must type-check without it.
const optionalMswTypes = {
  name: 'optional-msw-types',
  generateBundle(_, bundle) {
    for (const chunk of Object.values(bundle).filter(({ fileName }) => fileName.endsWith('.d.ts'))) {
      chunk.code = chunk.code.replace(/^import .* from "msw(\/node)?";$/gm, '// @ts-ignore\n$&')
    }
  },
}

export default defineConfig([
  {
    ...shared,
    entry: {
      index: 'src/index.ts',
      supertest: 'src/supertest.ts',
      msw: 'src/msw.ts',
      vitest: 'src/vitest.ts',
      resources: 'src/resources.ts',
      formats: 'src/formats.ts',
      cli: 'src/cli/main.ts',
      'drift-host': 'src/drift/host/main.ts',
    },
    dts: true,
    plugins: [optionalMswTypes],
  },
  // Built apart so that it shares no chunk: it is copied out of the package, and runs alone.
  { ...shared, entry: { 'drift-probe': 'src/drift/probe/main.ts' }, dts: false },
])

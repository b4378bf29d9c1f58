import { defineConfig } from 'tsdown'

export default defineConfig({
  cwd: import.meta.dirname,
  entry: {
    index: 'src/index.ts',
    supertest: 'src/supertest.ts',
    msw: 'src/msw.ts',
    vitest: 'src/vitest.ts',
    resources: 'src/resources.ts',
    cli: 'src/cli/main.ts',
  },
  target: 'node20.19',
  fixedExtension: false,
  dts: true,
})

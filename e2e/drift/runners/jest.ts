import type { SampleRunner } from './runner.ts'

const PACKAGES = ['jest', 'jest-environment-jsdom', 'ts-jest', '@babel/plugin-transform-modules-commonjs']

export const TRANSFORMS = {
  babel: { '\\.js$': ['babel-jest', { plugins: ['@babel/plugin-transform-modules-commonjs'] }] },
  'ts-jest': {
    '\\.[jt]s$': ['ts-jest', { tsconfig: { allowJs: true, esModuleInterop: true, target: 'es2022' } }],
  },
  ESM: {},
}

export function jestOn(
  version: 29 | 30,
  style: keyof typeof TRANSFORMS,
  workspaces: string[][] = [],
): SampleRunner {
  const isEsm = style === 'ESM'
  return {
    name: `Jest ${version} with ${style}`,
    family: 'jest',
    packages: Object.fromEntries(PACKAGES.map((name) => [name, `e2e/drift/jest-${version}`])),
    manifest: { type: isEsm ? 'module' : 'commonjs', scripts: { test: 'jest' } },
    configs: ({ environment = 'node', testTimeout }) => ({
      'jest.config.json': JSON.stringify({
        transform: TRANSFORMS[style],
        testEnvironment: environment,
        testTimeout,
      }),
    }),
    rewrite: (source) =>
      isEsm
        ? source.replace(
            /import (\w+), (\{.*\}) from ('.*\.json')/,
            "import $1 from $3 with { type: 'json' }\nconst $2 = $1",
          )
        : source.replaceAll('vi.mock', 'jest.mock'),
    ...(isEsm && { env: { NODE_OPTIONS: '--experimental-vm-modules' } }),
    suite: ['jest/bin/jest.js', '--forceExit'],
    reporting: ['--json', '--outputFile=report.json', '--runInBand'],
    isWarm: false,
    workspaces,
  }
}

// Every run is a new process, so the samples about what lingers in a reused worker would show nothing here.
const EXPORTS = ['built-from-another', 'frozen-and-json']

export const JEST_RUNNERS: SampleRunner[] = [
  jestOn(30, 'babel', [
    ['plain', 'mocked-module', 'reloaded'],
    ['testing-library', 'hang', 'unhandled-rejection'],
  ]),
  jestOn(29, 'babel', [['copy-at-import', 'test-each', 'reloaded'], ['busy-loop']]),
  jestOn(29, 'ts-jest', [EXPORTS]),
  jestOn(29, 'ESM', [['frozen-and-json']]),
  jestOn(30, 'ESM', [EXPORTS]),
]

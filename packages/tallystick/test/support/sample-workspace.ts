import { type Files, makeFolder } from './make-folder.ts'
import { report } from './reports.ts'
import { tallystick } from './tallystick.ts'

export const health = { route: 'GET /health', res: { ok: true } }
export const FIXTURE_FILE = 'packages/fixtures/src/all.fixture.json'

interface Sample {
  fixtures?: object
  /** An object, or the source of one. */
  config?: object | string
  tests?: Parameters<typeof report>
  files?: Files
}

/** A workspace in the default layout, with `tests` in report.json. */
export function sampleWorkspace({ fixtures = { health }, config, tests = [], files }: Sample): string {
  const source = typeof config === 'string' ? config : JSON.stringify(config)
  return makeFolder({
    [FIXTURE_FILE]: fixtures,
    'apps/api/package.json': { type: 'module', devDependencies: { vitest: '*' } },
    'apps/web/package.json': { type: 'module', devDependencies: { vitest: '*' } },
    'report.json': report(...tests),
    ...(config && { 'tallystick.config.ts': `export default ${source}` }),
    ...files,
  })
}

/** `check --json` on a sample's report. */
export async function checkSample(sample: Sample) {
  const result = await tallystick(sampleWorkspace(sample), 'check', '--json', '--from', 'report.json')
  const findings: Record<string, string>[] = result.stdout ? JSON.parse(result.stdout).findings : []
  return { ...result, findings, codes: findings.map(({ code }) => code) }
}

import { type Files, makeFolder } from './make-folder.ts'
import { api, report, web } from './reports.ts'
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
export function sampleWorkspace({
  fixtures = { health },
  config,
  tests = [api(), web()],
  files,
}: Sample): string {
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
export async function checkSample(sample: Sample, ...flags: string[]) {
  const result = await tallystick(
    sampleWorkspace(sample),
    'check',
    '--json',
    ...flags,
    '--from',
    'report.json',
  )
  const document: Record<string, Record<string, string>[]> = JSON.parse(result.stdout || '{}')
  const { findings = [], warnings = [] } = document
  return { ...result, findings, warnings, codes: findings.map(({ code }) => code) }
}

import { checkSchemas } from '../../src/check/check-schemas.ts'
import { inspectFixtures } from '../../src/check/inspect-fixtures.ts'
import { loadSchemas } from '../../src/schemas/load-schemas.ts'
import type { Config } from '../../src/workspace/config.ts'
import { makeFolder } from './make-folder.ts'

/** A workspace whose config has these `schemas`, or with `paths` this OpenAPI document, and its loaded fixtures. */
export function withSchemas(schemas: object, fixtures: Record<string, object>, config: Config = {}) {
  const isDocument = 'paths' in schemas
  const root = isDocument ? makeFolder({ 'api.json': { openapi: '3.1.0', ...schemas } }) : '/'
  return [
    {
      root,
      fixtureSource: root,
      config: { ...config, schemas: isDocument ? 'api.json' : schemas } as Config,
    },
    Object.entries(fixtures).map(([exportName, value]) => ({ exportName, file: 'a.fixture.ts', value })),
  ] as const
}

export async function compareWith(schemas: object, fixtures: Record<string, object>) {
  const [workspace, loaded] = withSchemas(schemas, fixtures)
  const inspected = inspectFixtures(loaded)
  const [invalid] = inspected.flatMap(({ diagnostics }) => diagnostics)
  if (invalid) throw new Error(invalid.message)
  const result = await checkSchemas(inspected, await loadSchemas(workspace, loaded, []))
  const faults = result.diagnostics.map(({ code, error, path, status }) =>
    [code.replace('schema-', ''), error, path, status].filter(Boolean).join(' '),
  )
  return { ...result, faults }
}

import { importOpenApi } from '../../../src/formats/openapi/import/import-openapi.ts'

export const json = (schema: unknown, media = {}) => ({
  content: { 'application/json': { schema, ...media } },
})
export const ref = (name: string) => ({ $ref: `#/components/schemas/${name}` })
export const object = (properties: object, required = Object.keys(properties)) => ({
  type: 'object',
  properties,
  required,
})
export const text = { type: 'string' }

/** Imports a document whose one operation is `POST /books`. */
export async function importOperation(operation: object, top = {}, path = '/books') {
  const post = { responses: { 200: {} }, ...operation }
  const result = await importOpenApi({ openapi: '3.1.0', paths: { [path]: { post } }, ...top })
  return { ...result, fixture: result.fixtures[0], reasons: result.warnings.map(({ reason }) => reason) }
}

export const importReply = (schema: unknown, media = {}, schemas = {}) =>
  importOperation({ responses: { 200: json(schema, media) } }, { components: { schemas } })

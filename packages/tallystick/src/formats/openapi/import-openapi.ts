import { TallystickError } from '../../contract/errors.ts'
import { isObject } from '../../contract/json.ts'
import { ImportCollector } from '../import-collector.ts'
import type { Import } from '../import-result.ts'
import { followRef } from './follow-ref.ts'
import { entriesOf, unreadable } from './import/context.ts'
import { readOperation } from './import/read-operation.ts'
import { type Folder, linkRefs } from './link-refs.ts'
import { Notes } from './notes.ts'
import { operationsOf } from './operations-of.ts'

/** Fixtures for the operations of a parsed Swagger 2 or OpenAPI 3.0 to 3.2 document. */
export async function importOpenApi(entry: unknown, folder?: Folder): Promise<Import> {
  if (!isObject(entry) || !/^[23](\.|$)/.test(String(entry.openapi ?? entry.swagger))) {
    throw new TallystickError(
      'This is not an OpenAPI document that can be read: it needs "openapi": "3.x" or "swagger": "2.0" at its top.',
    )
  }
  if (entry.paths != null && !isObject(entry.paths)) {
    throw new TallystickError('The OpenAPI document\'s "paths" must be an object of path to operations.')
  }
  const document = await linkRefs(entry, folder)
  if (document.paths && !followRef(document.paths))
    throw new TallystickError(`${unreadable('Its "paths"', document.paths)}.`)
  const collector = new ImportCollector()

  for (const [path, stated] of entriesOf(document.paths)) {
    if (path.startsWith('x-')) continue
    const pathItem = followRef(stated)
    if (pathItem === undefined) {
      collector.skip(path, unreadable('the path', stated))
      continue
    }
    for (const [method, operation] of operationsOf(pathItem)) {
      const item = `${method} ${path}`
      const notes = new Notes()
      try {
        const fixtures = readOperation({ method, path, pathItem, operation }, { document, notes })
        const id = followRef(operation)?.operationId
        for (const [i, fixture] of fixtures.entries()) {
          const title = typeof id === 'string' ? `${id} ${fixture.name ?? ''}`.trim() : undefined
          collector.add(item, fixture, { title, count: i === 0 ? 1 : 0 })
        }
        for (const reason of notes.reasons()) collector.warn(item, reason)
      } catch (error) {
        if (!(error instanceof TallystickError)) throw error
        collector.skip(item, error.message)
      }
    }
  }
  for (const [name, webhook] of entriesOf(document.webhooks ?? document['x-webhooks'])) {
    const methods = operationsOf(followRef(webhook) ?? {}).map(([method]) => `${method} `)
    for (const method of methods.length > 0 ? methods : ['']) {
      collector.skip(
        `webhook ${method}${name}`,
        'a webhook is a request that the API sends, and has no route',
      )
    }
  }
  return collector.finish()
}

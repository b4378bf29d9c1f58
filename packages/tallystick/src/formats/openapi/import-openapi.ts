import { TallystickError } from '../../contract/errors.ts'
import { isObject, own } from '../../contract/json.ts'
import { assertDepth } from '../assert-depth.ts'
import { ImportCollector } from '../import-collector.ts'
import type { Import } from '../import-result.ts'
import { followRef, METHODS, type Node } from './follow-ref.ts'
import { entriesOf, unreadable } from './import/context.ts'
import { Notes } from './notes.ts'

/** Fixtures for the operations of a parsed Swagger 2, OpenAPI 3.0 or OpenAPI 3.1 document. */
export async function importOpenApi(document: unknown): Promise<Import> {
  if (!isObject(document) || !/^[23](\.|$)/.test(String(document.openapi ?? document.swagger))) {
    throw new TallystickError(
      'This is not an OpenAPI document that can be read: it needs "openapi": "3.x" or "swagger": "2.0" at its top.',
    )
  }
  if (document.paths != null && !isObject(document.paths)) {
    throw new TallystickError('The OpenAPI document\'s "paths" must be an object of path to operations.')
  }
  assertDepth(document)
  // Keeps the sampler out of programs that read no OpenAPI.
  const { readOperation } = await import('./import/read-operation.ts')
  const collector = new ImportCollector()

  for (const [path, stated] of entriesOf(document.paths)) {
    if (path.startsWith('x-')) continue
    const pathItem = followRef(stated, document)
    if (pathItem === undefined) {
      collector.skip(path, unreadable('the path', stated))
      continue
    }
    for (const [method, operation] of operationsOf(pathItem)) {
      const item = `${method} ${path}`
      const notes = new Notes()
      try {
        const fixtures = readOperation({ method, path, pathItem, operation }, { document, notes })
        const id = own(operation, 'operationId')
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
    const methods = operationsOf(followRef(webhook, document) ?? {}).map(([method]) => `${method} `)
    for (const method of methods.length > 0 ? methods : ['']) {
      collector.skip(
        `webhook ${method}${name}`,
        'a webhook is a request that the API sends, and has no route',
      )
    }
  }
  return collector.finish()
}

function operationsOf(pathItem: Node): [string, unknown][] {
  return Object.entries(pathItem)
    .filter(([key]) => METHODS.has(key.toLowerCase()))
    .concat(entriesOf(pathItem.additionalOperations))
    .map(([method, operation]) => [method.toUpperCase(), operation])
}

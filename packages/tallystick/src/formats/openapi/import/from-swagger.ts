import { isObject, own } from '../../../contract/json.ts'
import type { Note } from '../../notes.ts'
import { entriesOf, followRef, itemsOf, type Node, type Operation } from '../document.ts'

/**
 * A Swagger 2 operation, with its resolved parameters, as OpenAPI 3 has it. Schemas and their `$ref`s stay
 * as they are, so one broken operation costs only itself.
 */
export function fromSwagger(operation: Operation, document: Node, note: Note): Operation {
  const { parameters } = operation
  const typesOf = (key: string): string[] => {
    const types = itemsOf(operation[key] ?? document[key]).map(String)
    return types.length > 0 ? types : ['application/json']
  }
  const responses = entriesOf(operation.responses).map(([status, stated]) => {
    const response = followRef(stated)
    if (response === undefined) return [status, stated]
    const { schema, examples } = response
    const types = schema === undefined ? entriesOf(examples).map(([type]) => type) : typesOf('produces')
    const content = Object.fromEntries(types.map((type) => [type, { schema, example: own(examples, type) }]))
    const headers = entriesOf(response.headers).map(([name, header]) => [
      name,
      isObject(header) ? withSchema(header) : header,
    ])
    return [status, { content, headers: Object.fromEntries(headers) }]
  })
  return {
    ...operation,
    parameters: parameters.filter((each) => each.in !== 'body' && each.in !== 'formData').map(withSchema),
    requestBody: requestBody(parameters, typesOf('consumes'), note),
    responses: Object.fromEntries(responses),
  }
}

function withSchema(parameter: Node): Node {
  return {
    ...parameter,
    schema: parameter.schema ?? parameter,
    example: parameter['x-example'] ?? parameter.example,
    explode: parameter.collectionFormat === 'multi',
  }
}

function requestBody(parameters: Node[], consumes: string[], note: Note): Node | undefined {
  const body = parameters.findLast((each) => each.in === 'body')
  const fields = parameters.filter((each) => each.in === 'formData').map(withSchema)
  if (body) {
    if (fields.length > 0) note(['req'], 'it has a `body` parameter, so those in `formData` are left out')
    const content = consumes.map((type) => [
      type,
      { schema: body.schema, example: own(body['x-examples'], type) },
    ])
    return { required: body.required, content: Object.fromEntries(content) }
  }
  if (fields.length === 0) return undefined
  const hasFile = fields.some((field) => [field.type, own(field.items, 'type')].includes('file'))
  const forms = consumes.filter((type) =>
    (hasFile ? /^multipart\/form-data/i : /form-(data|urlencoded)/i).test(type),
  )
  const assumed = hasFile ? 'multipart/form-data' : 'application/x-www-form-urlencoded'
  if (forms.length === 0)
    note(['req'], `\`consumes\` names no type that can carry its form, so ${assumed} is expected`)
  const byName = Object.fromEntries(fields.map((field) => [field.name, field]))
  const required = fields.filter((field) => field.required === true).map(({ name }) => name)
  const media = { schema: { type: 'object', properties: byName, required }, encoding: byName }
  return {
    required: required.length > 0,
    content: Object.fromEntries((forms.length > 0 ? forms : [assumed]).map((type) => [type, media])),
  }
}

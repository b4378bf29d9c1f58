import { isObject, own } from '../../../../contract/json.ts'
import { chainOf, type Node } from '../../follow-ref.ts'
import { entriesOf } from '../context.ts'

/** The key that tells a schema's kinds apart. Swagger 2 has only that name for a discriminator. */
export function tagKeyOf({ discriminator }: Node): string | undefined {
  const key = own(discriminator, 'propertyName') ?? discriminator
  return typeof key === 'string' ? key : undefined
}

/** The values of that key which select a schema: those mapped to it, or else its name. */
export function tagsOf(schema: unknown, { discriminator }: Node): string[] {
  const mapped = entriesOf(own(discriminator, 'mapping')).filter(([, target]) => isNamedBy(target, schema))
  if (mapped.length > 0) return mapped.map(([tag]) => tag)
  return isFallback(schema, { discriminator }) ? [] : namesOf(schema).slice(0, 1)
}

/** Whether a schema is the one for a value with no tag, or an unknown one. */
export function isFallback(schema: unknown, { discriminator }: Node): boolean {
  return isNamedBy(own(discriminator, 'defaultMapping'), schema)
}

function isNamedBy(target: unknown, schema: unknown): boolean {
  if (!isObject(target)) return namesOf(schema).includes(target as string)
  return chainOf(target).at(-1) === chainOf(schema).at(-1)
}

function namesOf(schema: unknown): string[] {
  return chainOf(schema).flatMap(({ $ref }) =>
    typeof $ref === 'string' ? $ref.slice($ref.lastIndexOf('/') + 1).replace(/\.(json|ya?ml)$/, '') : [],
  )
}

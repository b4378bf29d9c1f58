import { DocumentError } from '../graphql/operation.ts'
import { nameOf, parseDocument } from '../graphql/parse-document.ts'
import { own } from '../json.ts'
import { secrecyOf } from './is-credential.ts'

/**
 * In GraphQL the client chooses the keys. For each `$variable` that is passed as a credential, and each alias of one,
 * this gives the real name, which shows that it is one. `requests` are bodies, batches or queries. `onSecret` gets the default of such a variable.
 */
export function trueNamesIn(
  requests: readonly unknown[],
  onSecret?: (secret: string) => void,
): Map<string, string> {
  const names = new Map<string, string>()
  const defaults = new Map<string, unknown>()
  const named = (node: unknown, key = 'name'): string =>
    nameOf({ value: String(own(own(node, key), 'value') ?? '') })
  const mayBeSecret = (name: string): boolean => secrecyOf(name) !== 'none'

  const visit = (node: unknown, argument: string): void => {
    if (typeof node !== 'object' || node === null) return
    const [kind, name] = [own(node, 'kind'), named(node)]
    if (kind === 'Variable' && mayBeSecret(argument) && secrecyOf(name) !== 'all')
      names.set(`$${name}`, argument)
    if (kind === 'Field' && own(node, 'alias') && mayBeSecret(name)) names.set(named(node, 'alias'), name)
    if (kind === 'VariableDefinition')
      defaults.set(named(own(node, 'variable')), own(own(node, 'defaultValue'), 'value'))
    const isPassed = (kind === 'Argument' || kind === 'ObjectField') && secrecyOf(argument) !== 'all'
    const inner = isPassed ? (mayBeSecret(name) ? name : `${argument.split(' ').at(-1)} ${name}`) : argument
    for (const child of Object.values(node)) visit(child, inner)
  }
  for (const request of requests.flat()) {
    const query = own(request, 'query')
    try {
      if (typeof query === 'string' && query.includes('{'))
        visit(parseDocument(query).document.definitions, '')
    } catch (error) {
      if (!(error instanceof DocumentError)) throw error
    }
  }
  for (const [name, value] of defaults) {
    if (typeof value === 'string' && secrecyOf(names.get(`$${name}`) ?? name) === 'all') onSecret?.(value)
  }
  return names
}

import { kindOf } from '../compile/compile-message.ts'
import { placeRules, ruleAt } from '../compile/expectation.ts'
import type { Fixture, Reply } from '../fixture.ts'
import { isNullable, isRequired, type Operation, TYPENAME } from '../graphql/operation.ts'
import { operationOf, readOperation } from '../graphql/read-operation.ts'
import { walkData } from '../graphql/selection.ts'
import { isObject, own } from '../json.ts'
import { ANY_KEY, parsePath } from '../paths.ts'
import { suggest } from '../wording.ts'
import { checkKeys, type Report, within } from './report.ts'

const UNCOMPARED = ['query', 'operationName', 'extensions']

/** Whether a well-formed GraphQL fixture has one operation, and variables and responses that suit it. */
export function checkGraphql(fixture: Fixture, report: Report): void {
  const { route, req, headers } = fixture
  if (route !== undefined && !route.startsWith('POST '))
    report(['route'], 'must be a POST under GraphQL; the mock also accepts a query over GET')
  if (!isObject(req) || kindOf(headers, req) !== 'json') {
    report(['req'], 'must be `{ query, variables }`, sent as JSON, under GraphQL')
    return
  }
  checkKeys(req, [...UNCOMPARED, 'variables'], 'a GraphQL request', within(['req'], report))
  for (const text of Object.keys({ ...fixture.rules, ...fixture.bind })) {
    const path = parsePath(text) ?? []
    if (path[0] === 'req' && (path[1] === ANY_KEY || UNCOMPARED.includes(path[1] as string)))
      report(path, 'can have no rule or bind under GraphQL; put it on `req.variables`')
  }

  const { operation, isAlone, problem } = readOperation(req)
  if (!isAlone) report(['req', 'query'], problem ?? 'has several operations; give each a fixture')
  if (operation === undefined) return
  checkVariables(fixture, operation, report)
  for (const root of ['res', 'generated'] as const) {
    const body = fixture[root]
    if (isObject(body))
      checkKeys(body, ['data', 'errors', 'extensions'], 'a GraphQL response', within([root], report))
  }
  checkSelected(fixture, operation, report)
  for (const [name, error] of Object.entries(fixture.errors ?? {}))
    checkSelected(error, operation, within(['errors', name], report))
}

function checkVariables(fixture: Fixture, { variables: declared }: Operation, report: Report): void {
  const { req, rules } = fixture
  const variables = own(req, 'variables') ?? {}
  if (!isObject(variables)) {
    report(['req', 'variables'], 'must be an object')
    return
  }
  for (const name of Object.keys(variables)) {
    if (!declared.has(name))
      report(
        ['req', 'variables', name],
        `is not declared by the query; ${suggest(name, [...declared.keys()])}`,
      )
  }
  const placed = placeRules(rules)
  // A variable that only `@client` fields use is not sent.
  for (const [name, variable] of operationOf(fixture)?.variables ?? declared) {
    const at = ['req', 'variables', name]
    const [value, rule] = [own(variables, name), ruleAt(placed, at)]
    const refuse = (what: string): void =>
      report(at, `is ${what}, but the query declares it as \`${variable.declaration}\``)
    if (isRequired(variable) && (value === undefined || rule?.optional))
      refuse(rule?.optional ? '`optional`' : 'missing')
    if (!isNullable(variable) && (value === null || rule?.nullable))
      refuse(rule?.nullable ? '`nullable`' : 'null')
  }
}

function checkSelected(reply: Reply, { root }: Operation, report: Report): void {
  for (const part of ['res', 'generated'] as const) {
    walkData(own(reply[part], 'data'), [root], (value, selections, path) => {
      const selected = [...new Set(selections.flatMap(({ fields }) => fields.map(({ key }) => key)))]
      if (!isObject(value)) report([part, ...path], 'must be an object, since the query selects fields of it')
      for (const key of isObject(value) ? Object.keys(value) : []) {
        if (key !== TYPENAME && !selected.includes(key))
          report([part, ...path, key], `is not selected by the query; ${suggest(key, selected)}`)
      }
    })
  }
}

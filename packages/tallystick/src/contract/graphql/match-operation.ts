import type { Expectation } from '../compile/expectation.ts'
import { isObject, jsonEqual, own, setOwn } from '../json.ts'
import type { Cause, Comparison } from '../match/fault.ts'
import { compareOperations } from './compare-operations.ts'
import { type Operation, toJson } from './operation.ts'
import { readOperation } from './read-operation.ts'

/** What a request's document is compared with. */
export interface OperationContract {
  operation: Operation
  /** The fixture's examples of `data`. */
  data: readonly unknown[]
}

/** Compares a body's document by meaning. Returns the body as the fixture would write it, for the matcher to do the rest. */
export function matchOperation(
  { operation, data }: OperationContract,
  { example, keys }: Expectation,
  body: unknown,
  { faults }: Comparison,
): unknown {
  if (!isObject(body)) return body
  const fail = (cause: Cause): void =>
    void faults.push({ ...cause, at: ['req', 'query'], expected: own(example, 'query'), actual: body.query })
  const sent = readOperation(body)
  const changes = sent.operation ? compareOperations(operation, sent.operation, data) : []
  const problem = sent.problem ?? sent.operation.refusal
  if (problem !== undefined) fail({ kind: 'document', problem })
  else if (changes.length > 0) fail({ kind: 'operation', changes })

  const { query, operationName, extensions, variables, ...others } = body
  const { variables: _, ...uncompared } = example as Record<string, unknown>
  const expected = keys?.get('variables')
  const written = noneAsWritten(defaultsAsWritten(variables ?? {}, operation, expected), expected)
  return { ...others, ...uncompared, ...(written === undefined ? {} : { variables: written }) }
}

/** A variable at its default means the same whether it is sent or not, and Apollo always sends it. */
function defaultsAsWritten(
  variables: unknown,
  operation: Operation,
  expected: Expectation | undefined,
): unknown {
  if (!isObject(variables)) return variables
  const written = { ...variables }
  for (const [name, variable] of operation.variables) {
    const [sent, usual] = [own(variables, name), toJson(variable.default)]
    if (usual === undefined || (sent !== undefined && !jsonEqual(usual, sent))) continue
    const stated = expected?.keys?.get(name)
    if (stated === undefined || stated.rule.optional) delete written[name]
    else if (sent === undefined && !expected?.rule.optional) setOwn(written, name, usual)
  }
  return written
}

/** No `variables`, null and `{}` all mean the same. */
function noneAsWritten(variables: unknown, expected: Expectation | undefined): unknown {
  if (!isObject(variables) || Object.keys(variables).length > 0) return variables
  if (expected === undefined || expected.rule.optional) return undefined
  return expected.example === null || expected.rule.nullable ? null : {}
}

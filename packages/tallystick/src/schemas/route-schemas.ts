import { orFail } from '../contract/errors.ts'
import { groupBy } from '../contract/group-by.ts'
import { readBody } from '../contract/http/body.ts'
import { decodeFields } from '../contract/http/forms.ts'
import { type BodyKind, bodyKind, parseMediaType } from '../contract/http/media-type.ts'
import {
  headerText,
  type Message,
  type RequestMessage,
  type ResponseMessage,
} from '../contract/http/message.ts'
import { own } from '../contract/json.ts'
import { findRenames, hasSimilarName } from '../contract/match/find-renames.ts'
import { formatPath } from '../contract/paths.ts'
import { streamFormat } from '../contract/streams/format.ts'
import type { Variant } from '../contract/variants/variant.ts'
import type { Misfit, Reading } from '../formats/openapi/schema/find-misfits.ts'

export type Part = 'query' | 'req' | 'res'

/** A validator's schema, or a document's. */
export interface Schema {
  /** As linked JSON Schema. Absent if it only validates. */
  json?: unknown
  isDerived?: boolean
  /** `undefined` represents no body. */
  misfits(value: unknown, reading: Reading): Misfit[] | Promise<Misfit[]>
}

export interface RouteSchemas {
  /** As the config or the document has it. */
  route: string
  onlyValidates?: boolean
  schemaOf(part: Part, kind: BodyKind, status?: number): Schema | undefined
  /** Whether a document has a response for this status. */
  lists?(status?: number): boolean
  /** The statuses that a document lists, if a success with this status is not among them. */
  insteadOf?(status: number): string[] | undefined
}

/** Its path starts at `query`, `req`, `res` or `status`. */
export interface SchemaFault extends Misfit {
  actual: unknown
  /** The fixture's variant that does not match, if its example does. */
  variant?: Variant
  /** Of an unknown key: a similar name that the schema has, and the object lacks. */
  newName?: string | undefined
}

export async function judgeRequest(schemas: RouteSchemas, request: RequestMessage): Promise<SchemaFault[]> {
  const query = decodeFields(request.search.slice(1))
  const kind = kindOfBody(request)
  return [
    ...(await judge(schemas, 'query', 'form', query)),
    ...(kind ? await judge(schemas, 'req', kind, readBody(request)) : []),
  ]
}

/** Keys that the response leaves out are among these, though they are a mismatch only in a fixture's rules. */
export async function judgeReply(schemas: RouteSchemas, reply: ResponseMessage): Promise<SchemaFault[]> {
  const { status } = reply
  const others = schemas.insteadOf?.(status)
  if (others) return [{ kind: 'refused', path: ['status'], expected: others.join(' or '), actual: status }]
  const [kind, body] = [kindOfBody(reply), readBody(reply)]
  return kind && body !== undefined ? judge(schemas, 'res', kind, body, status) : []
}

/** Nothing for a stream, a file or a multipart form, since APIs pass those to their schemas in different ways. */
export function kindOfBody({ headers }: Message): BodyKind | undefined {
  const kind = bodyKind(parseMediaType(headerText(headers, 'content-type') ?? 'application/json'))
  return streamFormat(headers) || kind === 'multipart' || kind === 'other' ? undefined : kind
}

async function judge(
  schemas: RouteSchemas,
  part: Part,
  kind: BodyKind,
  value: unknown,
  status?: number,
): Promise<SchemaFault[]> {
  const schema = schemas.schemaOf(part, kind, status)
  if (!schema) return []
  const reading: Reading = { side: part === 'res' ? 'response' : 'request', textual: kind === 'form' }
  return orFail(`The \`${part}\` schema of ${schemas.route} failed`, async () => {
    let misfits = await schema.misfits(value, reading)
    // It says more to name the keys that a missing body lacks.
    if (value === undefined && misfits.length > 0) misfits = await schema.misfits({}, reading)
    const faults = misfits
      .filter((misfit) => !(reading.textual && isNestedField(misfit, value as object)))
      .map((each) => ({ ...each, path: [part, ...each.path], actual: each.path.reduce(own, value) }))
    return withNewNames(faults)
  })
}

function withNewNames(faults: SchemaFault[]): SchemaFault[] {
  const unknown = faults.filter(({ lacking }) => lacking?.length)
  for (const siblings of groupBy(unknown, ({ path }) => formatPath(path.slice(0, -1))).values()) {
    const keys = siblings.map(({ path }) => String(path.at(-1)))
    const lacking = new Map(siblings[0].lacking?.map((name) => [name, null]))
    const renames = findRenames({}, keys, lacking).filter(hasSimilarName)
    for (const each of siblings)
      each.newName = renames.find(({ key }) => key === each.path.at(-1))?.expectedKey
  }
  return faults
}

/** Whether it is only that `filter[state]` represents `filter`, which servers parse in many ways. */
function isNestedField({ kind, path: [key], lacking = [] }: Misfit, fields: object): boolean {
  if (kind === 'unknown') return lacking.some((name) => String(key).startsWith(`${name}[`))
  return kind === 'missing' && Object.keys(fields).some((name) => name.startsWith(`${key}[`))
}

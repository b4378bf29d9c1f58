import { compileResponse } from '../../../contract/compile/compile-message.ts'
import type { Reply } from '../../../contract/fixture.ts'
import { groupBy } from '../../../contract/group-by.ts'
import { replyCanHaveBody } from '../../../contract/http/can-have-body.ts'
import type { Node } from '../follow-ref.ts'
import { statusText } from '../status-text.ts'
import { describeBody, describeFields } from './describe-message.ts'
import type { Member } from './member.ts'
import { mergeContent, mergeFields } from './merge.ts'
import type { Lose } from './to-schema.ts'

interface Source {
  reply: Reply
  name: string
  isError: boolean
  lose: Lose
}

/** The replies and errors of the fixtures of one route, by status. */
export function toResponses(members: readonly Member[]): Node {
  const sources = members.flatMap(({ fixture, lose }): Source[] => [
    { reply: fixture, name: fixture.name ?? 'default', isError: false, lose },
    ...Object.entries(fixture.errors ?? {}).map(
      ([name, reply]): Source => ({
        reply,
        name,
        isError: true,
        lose: (path, reason) => lose(['errors', name, ...path], reason),
      }),
    ),
  ])
  const byStatus = groupBy(sources, ({ reply }) => reply.status ?? 200)
  return Object.fromEntries(
    [...byStatus].map(([status, group]) => [status, toResponse(status, group, members[0]?.route.method)]),
  )
}

function toResponse(status: number, sources: [Source, ...Source[]], method: string | undefined): Node {
  const described = sources.map(({ reply, name, isError, lose }) => {
    const contract = compileResponse(reply)
    if (reply.rules?.status) lose(['status'], 'a response has one status, so its rule is left out')
    if (isError && sources.length > 1)
      lose([], 'it shares its status with another reply, so one response accepts both')
    else if (isError && status < 400) lose([], 'its status is below 400, so it reads as a success')
    const headers = describeFields(contract.headers, 'resHeaders', lose).filter(
      (field) => field.name !== 'content-type',
    )
    return { headers, body: describeBody(contract, name, replyCanHaveBody(method, status), lose) }
  })
  const headers = mergeFields(described.map((each) => each.headers)).map(({ name, ...header }) => [
    name,
    header,
  ])
  const content = mergeContent(described.map(({ body }) => body))
  return {
    description: statusText(status),
    ...(sources.length === 1 && sources[0].isError && { 'x-tallystick-error': sources[0].name }),
    ...(status >= 400 && sources.some(({ isError }) => !isError) && { 'x-tallystick-error': false }),
    ...(headers.length > 0 && { headers: Object.fromEntries(headers) }),
    ...(content && { content }),
  }
}

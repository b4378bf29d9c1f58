import { groupBy } from '../../../contract/group-by.ts'
import type { Node } from '../follow-ref.ts'
import { anyOf } from './any-of.ts'
import type { Content, Field } from './describe-message.ts'

/** The fields of several messages. One is required only if every message requires it. */
export function mergeFields(messages: readonly Field[][]): Field[] {
  return [...groupBy(messages.flat(), ({ name }) => name).values()].map((fields) => ({
    ...fields[0],
    required: fields.length === messages.length && fields.every(({ required }) => required),
    schema: anyOf(fields.map(({ schema }) => schema)),
  }))
}

/** The `content` of several messages, if any has a body. */
export function mergeContent(bodies: readonly (Content | undefined)[]): Node | undefined {
  const byType = groupBy(
    bodies.filter((body) => body !== undefined),
    ({ type }) => type,
  )
  const entries = [...byType].map(([type, group]) => {
    const schema = anyOf(group.map((body) => body.schema))
    const shown = group.filter(({ example }) => example !== undefined)
    const examples = [...groupBy(shown, ({ name }) => name)].flatMap(([name, namesakes]) =>
      namesakes.map(({ example }, i) => [i === 0 ? name : `${name} ${i + 1}`, { value: example }]),
    )
    return [
      type,
      {
        ...(Object.keys(schema).length > 0 && { schema }),
        ...(shown.length === 1 && { example: shown[0]?.example }),
        ...(shown.length > 1 && { examples: Object.fromEntries(examples) }),
      },
    ]
  })
  return entries.length > 0 ? Object.fromEntries(entries) : undefined
}

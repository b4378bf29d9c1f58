import { own } from '../../../contract/json.ts'
import { followRef } from '../follow-ref.ts'
import { type Context, entriesOf, itemsOf } from './context.ts'
import type { Draft } from './draft.ts'
import { asOptional } from './schema/shape.ts'

/** Writes placeholders for an operation's credentials. Returns the cookies among them, which share a header. */
export function readSecurity(security: unknown, draft: Draft, { document, notes }: Context): string[] {
  const choices = itemsOf(security).map((choice) => entriesOf(choice).map(([name]) => name))
  const [names = [], ...others] = choices.filter((choice) => choice.length > 0)
  const isOptional = choices.some((choice) => choice.length === 0)
  if (others.length > 0)
    notes.add([], `of its ways to authenticate, only ${names.join(' with ')} is accepted`)

  const schemes = followRef(followRef(document.components)?.securitySchemes ?? document.securityDefinitions)
  const cookies: string[] = []
  for (const name of names) {
    const scheme = followRef(own(schemes, name)) ?? {}
    const type = String(scheme.type).toLowerCase()
    if (type === 'apikey' && typeof scheme.name === 'string') {
      const key = asOptional({ value: 'example-key', rule: {}, like: true }, isOptional)
      if (scheme.in !== 'cookie')
        draft.setField(scheme.in === 'query' ? 'query' : 'headers', scheme.name, key)
      else if (!isOptional) cookies.push(`${scheme.name}=${key.value}`)
    } else if (['http', 'basic', 'oauth2', 'openidconnect'].includes(type)) {
      const word =
        type === 'basic' ? type : (/^[a-z][\w-]*$/i.exec(String(scheme.scheme ?? ''))?.[0] ?? 'bearer')
      const prefix = word.replace(/^./, (first) => first.toUpperCase())
      const token = /^basic$/i.test(word) ? btoa('user:password') : 'example-token'
      draft.setField(
        'headers',
        'authorization',
        asOptional({ value: `${prefix} ${token}`, rule: {}, like: true }, isOptional),
      )
    } else
      notes.add(
        [],
        `the security scheme "${name}" is unknown, or is no part of a request, so it is not checked`,
      )
  }
  return cookies
}

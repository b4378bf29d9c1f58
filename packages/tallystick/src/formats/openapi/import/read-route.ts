import type { Node } from '../follow-ref.ts'
import type { Context } from './context.ts'
import type { Draft } from './draft.ts'
import { readParameter } from './read-parameter.ts'
import type { Shape } from './schema/shape.ts'
import { parseForm } from './stated-examples.ts'

/** A path template as a route's path. Its parameters, and a query that it carries, go into the draft. */
export function readRoute(
  template: string,
  parameters: readonly Node[],
  draft: Draft,
  context: Context,
): string {
  // A fragment is never sent; documents use one to give a path a second operation. `{?page}` repeats parameters.
  const [path = '', ...query] = template.replace(/\{[?&][^{}]*\}|#.*/gs, '').split('?')
  for (const [key, value] of Object.entries(parseForm(query.join('?')))) {
    const name = /\{([^{}]+)\}/.exec(String(value))?.[1]
    const parameter = parameters.find((each) => each.name === name && value === `{${name}}`)
    const fields: [string, Shape][] =
      name === undefined
        ? [[key, { value, rule: {} }]]
        : readParameter(key, { required: true, ...parameter }, 'query', context)
    for (const [field, shape] of fields) draft.setField('query', field, shape)
  }
  const taken = new Set<string>()
  const shapeOf = (name: string): Shape => {
    const parameter = parameters.find((each) => each.in === 'path' && each.name === name) ?? {}
    return readParameter(name, parameter, 'params', context)[0]?.[1] as Shape
  }
  const fill = (text: string): string =>
    text.replace(/\{([^{}]+)\}/g, (_, name: string) => {
      context.notes.add(
        ['params', name],
        'a parameter must begin its segment, so the route has its example instead',
      )
      return encodeURIComponent(String(shapeOf(name).value).replace(/\p{Cs}/gu, ''))
    })
  const encode = (character: string): string => `%${character.charCodeAt(0).toString(16).toUpperCase()}`

  const segments = path.split('/').map((written) => {
    const segment = written.replace(/^:([A-Za-z_][\w-]*)/, '{$1}')
    if (segment !== written)
      context.notes.add(['route'], `"${written}" is read as a parameter, which OpenAPI writes in braces`)
    const [, stated, rest = ''] = /^\{([^{}]+)\}(.*)$/s.exec(segment) ?? []
    if (stated === undefined) return fill(segment).replace(/^:/, encode)
    if (/^[+*]|[+*]$/.test(stated)) context.notes.add(['route'], `{${stated}} stands for only one segment`)
    let name = stated.replace(/\W/g, '_').replace(/^\d/, '_$&')
    while (taken.has(name)) name += '_'
    taken.add(name)
    draft.setField('params', name, shapeOf(stated))
    return `:${name}${fill(rest).replace(/^\w/, encode)}`
  })
  return segments.join('/')
}

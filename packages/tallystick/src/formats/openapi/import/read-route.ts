import { TallystickError } from '../../../contract/errors.ts'
import type { Node } from '../follow-ref.ts'
import type { Context } from './context.ts'
import type { Draft } from './draft.ts'
import { readParameter } from './read-parameter.ts'
import type { Shape } from './schema/shape.ts'

/** A path template as a route's path. Its parameters go into the draft. */
export function readRoute(
  template: string,
  parameters: readonly Node[],
  draft: Draft,
  context: Context,
): string {
  if (template.includes('?')) throw new TallystickError('its path has a `?`; state the query as parameters')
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

  // A fragment is never sent; documents use one to give a path a second operation.
  const segments = template
    .replace(/#.*/s, '')
    .split('/')
    .map((segment) => {
      const [, stated, rest = ''] = /^\{([^{}]+)\}(.*)$/s.exec(segment) ?? []
      if (stated === undefined) return fill(segment).replace(/^:/, encode)
      let name = stated.replace(/\W/g, '_').replace(/^\d/, '_$&')
      while (taken.has(name)) name += '_'
      taken.add(name)
      draft.setField('params', name, shapeOf(stated))
      return `:${name}${fill(rest).replace(/^\w/, encode)}`
    })
  return segments.join('/')
}

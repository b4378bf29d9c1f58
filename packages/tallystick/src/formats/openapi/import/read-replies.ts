import { TallystickError } from '../../../contract/errors.ts'
import { replyCanHaveBody } from '../../../contract/http/message.ts'
import { own } from '../../../contract/json.ts'
import { within } from '../../../contract/validate/report.ts'
import { camelCase } from '../../../contract/words.ts'
import type { Note } from '../../notes.ts'
import { statusText } from '../../status-text.ts'
import { entriesOf, followRef, type Node, unreadable } from '../document.ts'
import { Draft } from '../schema/shape.ts'
import { chooseBody, readBody } from './read-body.ts'
import { readParameter } from './read-parameter.ts'

interface NamedReply {
  name: string
  status: number
  draft: Draft
  isError: boolean
}

/** A response for each status, and for each example of an error. */
export function readReplies(method: string, responses: unknown, note: Note): NamedReply[] {
  const stated = byStatus(responses, note)
  const names = new Set<string>()
  return stated.flatMap(([status, written]) => {
    const response = followRef(written)
    if (!response && status < 300) throw new TallystickError(unreadable(`the ${status} response`, written))
    if (!response) note([], unreadable(`the ${status} response`, written))
    const extension = response?.['x-tallystick-error']
    const name = typeof extension === 'string' ? extension : toName(statusText(status))
    const isError = status >= 400 && extension !== false
    const inner = isError ? within(['errors', name], note) : note

    const body = replyCanHaveBody(method, status) ? chooseBody(response?.content, 'res', inner) : undefined
    const examples = body?.examples ?? []
    if (!isError && examples.length > 1) inner(['res'], 'only the first of its examples is used')
    const cases = isError && examples.length > 1 ? examples : [['', examples[0]?.[1]] as const]
    return cases.map(([title, example]) => {
      const draft = readHeaders(response ?? {}, inner)
      if (body) readBody(body, example, false, draft, inner)
      let unique = /^\p{L}/u.test(toName(title)) ? toName(title) : name
      for (let n = 2; names.has(unique); n++) unique = `${name}${n}`
      names.add(unique)
      return { name: unique, status, draft, isError }
    })
  })
}

/** Lowest first. A range represents its first status, and `default` for 200 when no success is stated. */
function byStatus(responses: unknown, note: Note): [number, unknown][] {
  const stated = entriesOf(responses).filter(([key]) => !key.startsWith('x-'))
  const found = new Map(
    stated.filter(([key]) => /^[2-5]\d\d$/.test(key)).map(([key, response]) => [Number(key), response]),
  )
  for (const [key, response] of stated.filter(([key]) => !found.has(Number(key)))) {
    const isSuccess = key === 'default' && !stated.some(([other]) => /^[23]/.test(other))
    const status = isSuccess ? 200 : /^[2-5]xx$/i.test(key) ? Number(key[0]) * 100 : undefined
    if (status === undefined || found.has(status))
      note([], `the response "${key}" has no status that a fixture can use, so it is left out`)
    else {
      note([], `the response "${key}" is accepted only as ${status}`)
      found.set(status, response)
    }
  }
  if (
    ![...found].some(([status, response]) => status < 400 || own(response, 'x-tallystick-error') === false)
  ) {
    note([], 'it lists no successful response, so 200 is expected')
    found.set(200, {})
  }
  return [...found].sort(([a], [b]) => a - b)
}

function readHeaders(response: Node, note: Note): Draft {
  const draft = new Draft()
  for (const [name, stated] of entriesOf(response.headers)) {
    const header = followRef(stated)
    const path = ['resHeaders', name.toLowerCase()]
    if (!header) note(path, unreadable('the header', stated))
    for (const [key, shape] of header ? readParameter(name, header, 'resHeaders', note) : []) {
      if (path[1] !== 'set-cookie' || String(shape.value).includes('='))
        draft.setField('resHeaders', key, shape)
      else note(path, 'no example names the cookie, so it is not checked')
    }
  }
  return draft
}

function toName(text: string): string {
  const words = text.match(/[\p{L}\p{M}\p{N}]+/gu) ?? []
  return camelCase(words.map((word) => (word === word.toUpperCase() ? word.toLowerCase() : word)))
}

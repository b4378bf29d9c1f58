import { looksLikeId } from '../../formats/har/mark/made-up.ts'

const TAG = /^(_{0,2}(type|kind|tag|typename)|[$@]type|object|event|variant)$|[a-z](Type|Kind|_type|_kind)$/
const STATE = /^(status|state|result|outcome|ok|success|valid|found|exists|authenticated|loggedIn)$/

/** Whether a key is data, such as an id, a date or an address, and so belongs to a map. */
export function isEntryKey(key: string): boolean {
  return key.length > 64 || /^-?\d+($|[-/.:T ]\d|-[WQ]\d)|.@.|\//.test(key) || looksLikeId(key)
}

/** Whether a key's value may say which member of a union its object is: a `tag` mostly does, a `state` may. */
export function discriminates(key: string): 'tag' | 'state' | undefined {
  return TAG.test(key) ? 'tag' : STATE.test(key) ? 'state' : undefined
}

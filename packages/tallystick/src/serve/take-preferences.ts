import { unescape as percentDecode } from 'node:querystring'
import { headerText, type RequestMessage, splitHeader } from '../contract/http/message.ts'

export interface Preferences {
  error?: string
  example?: string
  stream?: string
}

// Another value of `stream` is the API's own affair.
const OURS = /^(error|example|stream(?=\s*=\s*"?(?:open|end)"?$))\s*(?:=\s*(.*))?$/is

/** Parts `error`, `example` and `stream` from the rest of a `Prefer` header, which a fixture may state. */
export function takePreferences(request: RequestMessage): [Preferences, RequestMessage] {
  const preferences: Preferences = {}
  const others: string[] = []
  for (const item of splitHeader(headerText(request.headers, 'prefer') ?? '', ',')) {
    for (const part of splitHeader(item, ';')) {
      const [, key, value = ''] = OURS.exec(part) ?? []
      if (key) preferences[key.toLowerCase() as keyof Preferences] ??= percentDecode(unquote(value))
    }
    if (!OURS.test(splitHeader(item, ';')[0] ?? '')) others.push(item)
  }
  if (Object.keys(preferences).length === 0) return [preferences, request]
  const headers = new Map(request.headers)
  if (others.length > 0) headers.set('prefer', others)
  else headers.delete('prefer')
  return [preferences, { ...request, headers }]
}

function unquote(value: string): string {
  return /^".*"$/s.test(value) ? value.slice(1, -1).replace(/\\(.)/gs, '$1') : value
}

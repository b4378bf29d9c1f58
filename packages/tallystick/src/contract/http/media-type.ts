import { type HeaderLines, headerText, splitHeader, splitPair } from './message.ts'

interface MediaType {
  /** Such as `application/json`, in lower case. */
  essence: string
  parameters: Map<string, string>
}

export type BodyKind = 'json' | 'text' | 'form' | 'multipart' | 'other'

export function parseMediaType(text: string): MediaType {
  if (!text.includes(';')) return { essence: text.trim().toLowerCase(), parameters: new Map() }
  const [essence = '', ...rest] = splitHeader(text, ';')
  const parameters = rest
    .map(splitPair)
    .map(([name, value]) => [name.toLowerCase(), value.replace(/^"(.*)"$/s, '$1')] as const)
  return { essence: essence.toLowerCase(), parameters: new Map(parameters) }
}

export function mediaTypeOf(headers: HeaderLines): MediaType {
  return parseMediaType(headerText(headers, 'content-type') ?? '')
}

export function bodyKind({ essence }: MediaType): BodyKind {
  if (essence === 'application/json' || essence.endsWith('+json')) return 'json'
  if (essence === 'application/x-www-form-urlencoded') return 'form'
  if (essence === 'multipart/form-data') return 'multipart'
  return essence.startsWith('text/') ? 'text' : 'other'
}

/** `actual` in one spelling, with only the parameters that `stated` has. A boundary is never compared. */
export function projectMediaType(actual: string, stated: string): string {
  const { essence, parameters } = parseMediaType(actual)
  const kept = [...parseMediaType(stated).parameters.keys()]
    .filter((name) => name !== 'boundary' && parameters.has(name))
    .map((name) => `; ${name}=${parameters.get(name)}`)
  return (essence + kept.join('')).toLowerCase()
}

/** Whether `actual` is the stated type, whatever its case and its other parameters. */
export function isMediaType(actual: string, stated: string): boolean {
  return projectMediaType(actual, stated) === projectMediaType(stated, stated)
}

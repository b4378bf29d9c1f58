import { readBody } from '../http/body.ts'
import { headerText, type ResponseMessage } from '../http/message.ts'
import type { Verdict } from './match-message.ts'
import { preview } from './preview.ts'

/** A last line for a failure's message, where the response as a whole says more than its mismatches do. */
export function explainResponse({ faults }: Verdict, response: ResponseMessage): string {
  const { status, headers } = response
  const failedAt = (root: string): boolean => faults.some(({ at }) => at[0] === root)
  const body = readBody(response)
  const isPage = typeof body === 'string' && /html/i.test(headerText(headers, 'content-type') ?? '')
  if (failedAt('status') && status >= 300 && status < 400 && headers.has('location')) {
    return `\nThe API redirects to ${preview(headerText(headers, 'location'))}, and redirects are not followed.`
  }
  if (
    isPage &&
    /<\w/.test(body) &&
    (failedAt('status') || faults.some(({ kind }) => kind === 'content-type'))
  ) {
    const text = body
      .slice(0, 5000)
      .replace(/<(script|style)[\s\S]*?(<\/\1>|$)|<[^>]*>/gi, ' ')
      .replace(/\s+/g, ' ')
      .trim()
    return `\nThe reply is an HTML page, as from a proxy, a wrong base URL or an unhandled error. It says: ${preview(text, 200)}`
  }
  return failedAt('status') && body !== undefined
    ? `\nThe API answered ${status} with ${preview(body, 400)}`
    : ''
}

import { isObject } from '../json.ts'
import { checkText } from '../validate/check-fields.ts'
import { checkKeys, type Report, within } from '../validate/report.ts'
import { decodeStream } from './decode-stream.ts'
import { encodeStream } from './encode-stream.ts'
import type { StreamFormat } from './stream-format.ts'

/** Whether each item of `res` can be sent as one event, and read back as it was written. */
export function checkEvents(format: StreamFormat, events: readonly unknown[], report: Report): void {
  for (const [index, event] of events.entries()) {
    if (format === 'sse') checkServerEvent(event, within(['res', index], report))
    const { problem } = decodeStream(format, encodeStream(format, [event]))
    if (problem !== undefined) report(['res', index], problem)
  }
}

function checkServerEvent(value: unknown, report: Report): void {
  if (!isObject(value)) {
    report([], "must be an event, such as `{ data: … }` or `{ event: 'tick', data: … }`")
    return
  }
  const { event, data, id, retry, ...others } = value
  checkKeys(others, ['event', 'data'], 'an event', report)
  for (const [key, given] of Object.entries({ id, retry }))
    if (given !== undefined) report([key], 'is passed over when a stream is read; leave it out')

  if (data === undefined)
    report(['data'], "is missing, and clients drop an event with none; write `''` for empty data")
  else if (typeof data === 'string') {
    if (data.includes('\r')) report(['data'], 'holds a carriage return, which arrives as `\\n`; write that')
    checkText(data, ['data'], report)
  }

  if (event === undefined) return
  if (typeof event !== 'string' || event === '')
    report(['event'], 'must be a name; leave it out for `message`')
  else if (/[\r\n]/.test(event)) report(['event'], "holds a line break, which an event's name cannot")
  else checkText(event, ['event'], report)
}

import { looksLikeKey } from '../contract/credentials/is-credential.ts'
import { TallystickError } from '../contract/errors.ts'
import { readBody } from '../contract/http/body.ts'
import { decodeFields } from '../contract/http/fields.ts'
import { FORMATS } from '../contract/match/formats.ts'
import { preview } from '../contract/match/preview.ts'
import type { Path } from '../contract/paths/path.ts'
import { Loose } from '../formats/har/mark/loose.ts'
import { markHeaders } from '../formats/har/mark/mark-headers.ts'
import { type Marking, markValues } from '../formats/har/mark/mark-values.ts'
import { PLACEHOLDER, Secrets } from '../formats/har/mark/secrets.ts'
import { trueNamesIn } from '../formats/har/mark/true-names.ts'
import type { Exchange } from './exchange.ts'

const MOST_LEARNED = 16 * 2 ** 20
const WIDTH = 72

/** Keeps the credentials of recorded traffic out of whatever is printed. */
export class Redactor {
  readonly #marking: Marking
  #room = MOST_LEARNED

  constructor(secrets: Secrets = new Secrets()) {
    this.#marking = { secrets, isReply: false, warn: () => {} }
  }

  /** What stands under a telling name here is from now on hidden under any other. */
  learn({ request, response }: Exchange): void {
    if (this.#room < 0) return
    this.#room -= request.search.length + request.body.length + response.body.length
    const sent = [decodeFields(request.search.slice(1)), readBody(request)]
    const trueNames = trueNamesIn(sent, this.#marking.secrets)
    for (const message of [request, response]) markHeaders(message, this.#marking)
    for (const value of [...sent, readBody(response)]) this.#mark(value, { ...this.#marking, trueNames })
  }

  text(text: string): string {
    return this.#marking.secrets.scrub(text)
  }

  /** A value on one short line. The keys on its path may make it a credential. */
  value(value: unknown, path: Path): string {
    const keys = path.filter((key) => typeof key === 'string')
    const marked = this.#mark(keys.reduceRight((inner, key) => ({ [key]: inner }), value))
    const shown = keys.reduce((outer) => Object.values(outer ?? {})[0], marked)
    return shown === undefined ? '…' : preview(JSON.parse(JSON.stringify(shown, unmark)), WIDTH)
  }

  /** Undefined for a value that is nested too deep to be searched. */
  #mark(value: unknown, marking: Marking = this.#marking): unknown {
    try {
      return markValues(value, marking)
    } catch (error) {
      if (error instanceof TallystickError) return undefined
      throw error
    }
  }
}

/** Nobody needs to read random text, so it is hidden even under a harmless name. */
function unmark(_key: string, marked: unknown): unknown {
  const value = marked instanceof Loose ? marked.example : marked
  return typeof value === 'string' && looksLikeKey(value) && !FORMATS.uuid(value) ? PLACEHOLDER : value
}

import {
  announcesToken,
  isCredential,
  looksLikeKey,
  looksRandom,
  type Secrecy,
  secrecyOf,
} from '../../../contract/credentials/is-credential.ts'
import { replaceEmbedded } from '../../../contract/credentials/replace-embedded.ts'
import { isMadeUp } from './made-up.ts'

export const PLACEHOLDER = 'REDACTED'

/** Anything shorter turns up by chance. */
const SHORTEST = 6
/** A password such as `password` is also a part of `/reset-password`. */
const PLAIN_WORD = /^[A-Za-z][a-z]{0,11}$/
/** A secret shorter than this is sought only where a word starts, as `123456` may be part of an id. */
const UNMISTAKABLE = 12
/** A path, after a host or where a word starts, and its query or fragment, which may hold another link. */
const LINK =
  /(?:(?::\/\/|%3A%2F%2F)[\w.:@-]{1,300}|(?<![\w+/]))((?:(?:\/|%2F)[\w.~=-]{1,2000}){1,40})(?=([?#][\w.~%=&#-]{1,2000})|)/gi
const WORDS = /^[A-Za-z][a-z]{1,20}(?:[-_A-Z][a-z]{1,20}){0,5}$/

/** The credentials of one recording. What stood once under a telling name is hidden wherever else it stands. */
export class Secrets {
  readonly #values = new Set<string>()
  /** By a secret's first characters, the lengths to try: a search costs the same however many are known. */
  readonly #lengths = new Map<string, number[]>()
  /** Marks a hash of each secret's opening, which rules out most places at little cost. */
  readonly #openings = new Uint8Array(0x10000)
  readonly #secrecies = new Map<string, Secrecy>()

  secrecyOf(name: string): Secrecy {
    const secrecy = this.#secrecies.get(name) ?? secrecyOf(name)
    this.#secrecies.set(name, secrecy)
    return secrecy
  }

  learn(secret: string): void {
    if (secret.length < SHORTEST || secret === PLACEHOLDER || this.#values.has(secret)) return
    this.#values.add(secret)
    if (PLAIN_WORD.test(secret)) return
    for (const spelling of spellingsOf(secret)) {
      this.#values.add(spelling)
      this.#openings[openingOf(spelling, 0)] = 1
      const start = spelling.slice(0, SHORTEST)
      const lengths = this.#lengths.get(start) ?? []
      if (lengths.includes(spelling.length)) continue
      this.#lengths.set(
        start,
        [...lengths, spelling.length].sort((a, b) => b - a),
      )
    }
  }

  /** Learns the random parts of a link that follow a segment such as `reset-password`, or all of them in a link with such a name. */
  learnFromLinks(text: string, name = ''): void {
    if (!/\/|%2F/i.test(text)) return
    for (const [, path = '', rest = ''] of text.matchAll(LINK)) {
      const segments = path.split(/\/|%2F/i)
      const pairs = rest.split(/[?#&]/).map((pair) => pair.split('='))
      const values = pairs.flatMap(([key = '', value]) =>
        value === undefined ? key : isMadeUp(key, 0) ? [] : value,
      )
      for (const [i, part] of [...segments, ...values].entries()) {
        if (!looksRandom(part) && !looksLikeKey(part)) continue
        // A user's id may stand between the two.
        const before = segments
          .slice(0, i)
          .slice(-2)
          .filter((each) => WORDS.test(each))
        if ([name, ...before].some(announcesToken)) this.learn(part)
      }
    }
  }

  has(text: string): boolean {
    return this.#values.has(text)
  }

  /** The text with a placeholder for each credential in it. */
  scrub(text: string): string {
    if (text.length < SHORTEST) return text
    this.learnFromLinks(text)
    return replaceEmbedded(this.#scrubKnown(text), (value, name) => {
      if (name !== undefined && !isCredential(this.secrecyOf(name), name, value)) return undefined
      this.learn(value)
      return PLACEHOLDER
    })
  }

  #scrubKnown(text: string): string {
    let scrubbed = ''
    let done = 0
    for (let at = 0; at <= text.length - SHORTEST; at++) {
      if (!this.#openings[openingOf(text, at)]) continue
      const lengths = this.#lengths.get(text.slice(at, at + SHORTEST))
      const length = lengths?.find((each) => this.#values.has(text.slice(at, at + each)))
      if (length === undefined || (length < UNMISTAKABLE && !startsWord(text, at))) continue
      scrubbed += text.slice(done, at) + PLACEHOLDER
      done = at + length
      at = done - 1
    }
    return scrubbed + text.slice(done)
  }
}

function openingOf(text: string, at: number): number {
  return (text.charCodeAt(at) * 961 + text.charCodeAt(at + 1) * 31 + text.charCodeAt(at + 2)) & 0xffff
}

function startsWord(text: string, at: number): boolean {
  return /(^|[^A-Za-z\d]|%[\dA-F]{2}|\\[nrt])$/.test(text.slice(Math.max(at - 3, 0), at))
}

function spellingsOf(secret: string): string[] {
  if (/^[\w.-]+$/.test(secret)) return [secret]
  const inForm = new URLSearchParams({ _: secret }).toString().slice(2)
  const decoded = new URLSearchParams(`_=${secret.replace(/[+&]/g, encodeURIComponent)}`).get('_') ?? secret
  const spellings = [
    secret,
    inForm,
    inForm.replaceAll('+', '%20'),
    decoded,
    JSON.stringify(secret).slice(1, -1),
  ]
  return spellings.filter((spelling) => spelling.length >= SHORTEST)
}

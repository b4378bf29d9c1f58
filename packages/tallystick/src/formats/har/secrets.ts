import { isCredential, type Secrecy, secrecyOf } from './is-credential.ts'

export const PLACEHOLDER = 'REDACTED'

/** Anything shorter turns up by chance. */
const SHORTEST = 6
/** A password such as `password` is also a part of `/reset-password`. */
const PLAIN_WORD = /^[A-Za-z][a-z]{0,11}$/
const WORD_START = /(?<![A-Za-z\d])\S|[^A-Za-z\d\s]|(?<=%[\dA-F]{2}|\\[nrt])\w/g

/** Credentials inside text. `name`, where there is one, decides; `value` ends the match. */
const EMBEDDED = [
  /(?<![\w-])(?<value>eyJ[\w-]{4,}\.[\w-]{4,}\.[\w-]*)/g,
  /\b(?<value>[sr]k_(?:live|test)_\w{10,}|gh[pousr]_\w{20,}|xox[abp]-[\w-]{10,}|AKIA[A-Z\d]{16})/g,
  /\bBearer (?<value>[\w.~+/=-]{12,})/g,
  /:\/\/(?<value>[^\s/@"'<>?#]{1,500})(?=@)/g,
  /(?<![\w.%-])(?<name>[\w.%-]{1,60})=(?<value>[^\s&;"'<>#?\\]+)(?![^\s&;"'<>#\\])/g,
  /(?<![\w-])(?<name>[\w-]{1,60})\\?["']?\s{0,9}[:=]\s{0,9}\\?(?<quote>["'])(?<value>(?:(?!\k<quote>)[^\\\n]|\\[^"\n]|\\"(?![,}\s]|$)){1,5000})/g,
  /<(?<name>[\w:.-]{1,60})(?:\s[^<>]{0,300})?>(?:<!\[CDATA\[)?(?<value>[^<\s][^<]*)/g,
  /\bname=["'](?<name>[^"'<>]{1,60})["'][^<>]{0,200}?\b(?:value|content)=["'](?<value>[^"'<>]+)/g,
]

/** The credentials of one recording. What stood once under a telling name is hidden wherever else it stands. */
export class Secrets {
  readonly #values = new Set<string>()
  /** By a secret's first characters, the lengths to try: a search costs the same however many are known. */
  readonly #lengths = new Map<string, number[]>()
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
      const start = spelling.slice(0, SHORTEST)
      const lengths = this.#lengths.get(start) ?? []
      if (lengths.includes(spelling.length)) continue
      this.#lengths.set(
        start,
        [...lengths, spelling.length].sort((a, b) => b - a),
      )
    }
  }

  has(text: string): boolean {
    return this.#values.has(text)
  }

  /** The text with a placeholder for each credential in it. */
  scrub(text: string): string {
    if (text.length < SHORTEST) return text
    const known = this.#scrubKnown(text)
    if (!/[=:<]|eyJ|Bearer |k_|gh._|xox|AKIA/.test(known)) return known
    return EMBEDDED.reduce((rest, pattern) => this.#scrubEmbedded(rest, pattern), known)
  }

  #scrubEmbedded(text: string, pattern: RegExp): string {
    return text.replace(pattern, (match, ...rest) => {
      const { name, value } = rest.at(-1) as { name?: string; value: string }
      if (name !== undefined && !isCredential(this.secrecyOf(name), name, value)) return match
      this.learn(value)
      return match.slice(0, -value.length) + PLACEHOLDER
    })
  }

  #scrubKnown(text: string): string {
    if (this.#lengths.size === 0) return text
    let scrubbed = ''
    let done = 0
    WORD_START.lastIndex = 0
    while (WORD_START.test(text)) {
      const at = WORD_START.lastIndex - 1
      const lengths = this.#lengths.get(text.slice(at, at + SHORTEST))
      const length = lengths?.find((each) => this.#values.has(text.slice(at, at + each)))
      if (length === undefined) continue
      scrubbed += text.slice(done, at) + PLACEHOLDER
      done = WORD_START.lastIndex = at + length
    }
    return scrubbed + text.slice(done)
  }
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

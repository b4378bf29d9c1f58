/** What replaces a credential in a draft, and in what `scan` and `check` print of recorded traffic. */
export const PLACEHOLDER = 'REDACTED'

export interface SecretsOptions {
  placeholder?: string
  /**
   * Also seeks short secrets and plain words inside other text. That suits a message, where a false hit costs a word,
   * and not a draft, where it loosens the fixture.
   */
  isEager?: boolean
  /** Whether a value is no secret, wherever it is found. */
  isPublic?(value: string): boolean
}

/** Anything shorter turns up by chance. */
const SHORTEST = 6
/** The length of the opening by which a secret is looked up, and so of the shortest that can be sought. */
const OPENING = 3
/** A secret shorter than this is sought only where a word starts, as `123456` may be part of an id. */
const UNMISTAKABLE = 12
/** A password such as `password` is also a part of `/reset-password`. */
const PLAIN_WORD = /^[A-Za-z][a-z]{0,11}$/

/** A set of known credentials, which can be taken out of any text, however that spells them. */
export class Secrets {
  readonly placeholder: string
  readonly isEager: boolean
  readonly #isPublic: SecretsOptions['isPublic']
  readonly #values = new Set<string>()
  /** By a secret's opening, the lengths to try: a search costs the same however many are known. */
  readonly #lengths = new Map<number, number[]>()

  constructor({ placeholder = PLACEHOLDER, isEager = false, isPublic }: SecretsOptions = {}) {
    this.placeholder = placeholder
    this.isEager = isEager
    this.#isPublic = isPublic
  }

  add(secret: string): void {
    const shortest = this.isEager ? OPENING : SHORTEST
    if (secret.length < shortest || secret === this.placeholder || this.has(secret)) return
    if (this.#isPublic?.(secret)) return
    this.#values.add(secret)
    if (!this.#isSought(secret)) return
    for (const spelling of spellingsOf(secret).filter(({ length }) => length >= shortest)) {
      this.#values.add(spelling)
      const opening = openingAt(spelling, 0)
      const lengths = new Set(this.#lengths.get(opening)).add(spelling.length)
      this.#lengths.set(
        opening,
        [...lengths].sort((a, b) => b - a),
      )
    }
  }

  has(text: string): boolean {
    return this.#values.has(text)
  }

  /** The text with a placeholder for each known secret in it. */
  replaceIn(text: string): string {
    let replaced = ''
    let done = 0
    for (let at = 0; at <= text.length - OPENING; at++) {
      const lengths = this.#lengths.get(openingAt(text, at))
      const length = lengths && this.#lengthAt(text, at, lengths)
      if (!length) continue
      replaced += text.slice(done, at) + this.placeholder
      done = at + length
      at = done - 1
    }
    return replaced + text.slice(done)
  }

  #isSought(text: string): boolean {
    return this.has(text) && (this.isEager || !PLAIN_WORD.test(text))
  }

  #lengthAt(text: string, at: number, lengths: readonly number[]): number | undefined {
    const whole = lengths.find((length) => this.#isSought(text.slice(at, at + length)))
    if (whole !== undefined && standsOut(text, at, whole)) return whole
    // A message cuts a long value short, which may leave the start of a secret before the `…`.
    const cut = text.slice(at, at + (lengths[0] as number)).indexOf('…')
    const start = text.slice(at, at + cut)
    return cut > OPENING && [...this.#values].some((secret) => secret.startsWith(start)) ? cut : undefined
  }
}

function openingAt(text: string, at: number): number {
  return (text.charCodeAt(at) << 14) ^ (text.charCodeAt(at + 1) << 7) ^ text.charCodeAt(at + 2)
}

function standsOut(text: string, at: number, length: number): boolean {
  if (length >= UNMISTAKABLE) return true
  const startsWord = /(^|[^A-Za-z\d]|%[\dA-F]{2}|\\[nrt])$/.test(text.slice(Math.max(at - 3, 0), at))
  return startsWord && (length >= SHORTEST || !/[A-Za-z\d]/.test(text.charAt(at + length)))
}

function spellingsOf(secret: string): string[] {
  if (/^[\w.-]+$/.test(secret)) return [secret]
  const inForm = new URLSearchParams({ _: secret }).toString().slice(2)
  const inUrl = inForm.replace(/\+/g, '%20').replace(/%(21|27|28|29|7E)/g, decodeURIComponent)
  const decoded = new URLSearchParams(`_=${secret.replace(/[+&]/g, encodeURIComponent)}`).get('_') ?? secret
  const inJson = JSON.stringify(secret).slice(1, -1)
  // A message quotes a response, which may quote a request.
  const inJsonTwice = JSON.stringify(inJson).slice(1, -1)
  return [secret, inForm, inForm.replaceAll('+', '%20'), inUrl, decoded, inJson, inJsonTwice]
}

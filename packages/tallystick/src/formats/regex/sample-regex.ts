import type { Branches, Term } from './parse-regex.ts'

export const LONGEST_SAMPLE = 4096
const ALPHABET = [...'aA1!bB2@cC3#dD4$eE5%fF6&gG7*hH8-iI9_jJ0.kKlLmMnNoOpPqQrRsStTuUvVwWxXyYzZ +/:=é中']

/**
 * A text that a pattern is likely to match: its lookarounds and references are ignored. Loops run on until
 * they have added `extra` characters. Each `variant` takes other branches and characters, and the odd ones mix them.
 */
export function sampleRegex(branches: Branches, variant: number, extra = 0): string {
  let text = ''
  let steps = LONGEST_SAMPLE * 10
  const choices = new Map<Term, string[]>()
  const pick = <T>(list: readonly T[], shift = 0): T | undefined =>
    list[((variant >> 1) + shift) % list.length]

  const write = (term: Term): void => {
    if (--steps < 0 || text.length > LONGEST_SAMPLE) steps = -1
    else if (term.kind === 'group') pick(term.branches)?.forEach(write)
    else if (term.kind === 'character') {
      const accepted = choices.get(term) ?? acceptedBy(term)
      choices.set(term, accepted)
      text += pick(accepted, (variant % 2) * text.length) ?? ''
    } else if (term.kind === 'loop') {
      for (let count = 0; steps > 0 && count < term.max && (count < term.min || extra > 0); count++) {
        const [length, owed] = [text.length, extra]
        if (count >= term.min) extra = 0
        write(term.body)
        if (count >= term.min) extra = owed - (text.length - length)
        if (text.length === length) break
      }
    }
  }
  write({ kind: 'group', branches })
  return text
}

/** Of the usual characters, and those that the term itself names. */
function acceptedBy({ source, accepts }: Term & { kind: 'character' }): string[] {
  const named = source.replace(/\\(x[\da-f]{2}|u[\da-f]{4}|u\{[\da-f]{1,5}\})/gi, (_, code: string) =>
    String.fromCodePoint(Number.parseInt(code.replace(/^.\{?/, ''), 16)),
  )
  return [...ALPHABET, ...named].filter((character) => accepts.test(character))
}

const LONGEST_NAME = 200

/** The candidate that `name` is most likely a misspelling of, if any is close. */
export function nearest(name: string, candidates: Iterable<string>): string | undefined {
  const wanted = fold(name)
  let best: string | undefined
  let bestDistance = Math.max(1, Math.floor(wanted.length / 3)) + 1
  for (const candidate of candidates) {
    const folded = fold(candidate)
    if (Math.abs(folded.length - wanted.length) >= bestDistance) continue
    const edits = distance(wanted, folded)
    if (edits < bestDistance && edits < Math.max(wanted.length, folded.length)) {
      best = candidate
      bestDistance = edits
    }
  }
  return best
}

/** The end of a message about an unknown name: the nearest known one, or else all of them. */
export function suggest(name: string, known: readonly string[]): string {
  const near = nearest(name, known)
  if (near !== undefined) return `did you mean \`${near}\`?`
  return known.length === 0 ? 'there are none' : `use one of ${listNames(known)}`
}

function fold(name: string): string {
  return name.slice(0, LONGEST_NAME).toLowerCase().replace(/[-_ ]/g, '')
}

/** Edits between two names, where swapping two neighbours counts as one. */
function distance(a: string, b: string): number {
  const width = b.length + 1
  const cells = new Uint16Array((a.length + 1) * width)
  const at = (i: number, j: number): number => cells[i * width + j] as number
  for (let i = 0; i <= a.length; i++) {
    for (let j = 0; j <= b.length; j++) {
      let edits = i + j
      if (i > 0 && j > 0) {
        edits = Math.min(at(i - 1, j) + 1, at(i, j - 1) + 1, at(i - 1, j - 1) + Number(a[i - 1] !== b[j - 1]))
      }
      if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]) {
        edits = Math.min(edits, at(i - 2, j - 2) + 1)
      }
      cells[i * width + j] = edits
    }
  }
  return at(a.length, b.length)
}

/** The first few texts, and then one that counts the rest. */
export function firstFew(
  texts: readonly string[],
  most: number,
  describeRest = (amount: number): string => `and ${amount} more`,
): readonly string[] {
  return texts.length > most ? [...texts.slice(0, most), describeRest(texts.length - most)] : texts
}

/** Names as code, with `…` for those past the first few. */
export function listNames(names: readonly string[], most = Infinity): string {
  const quoted = names.map((name) => `\`${name}\``)
  return firstFew(quoted, most, () => '…').join(', ')
}

/** Where an offset is, as an editor shows it: `line 3, column 14`. */
export function placeIn(text: string, offset: number): string {
  const lines = text.slice(0, offset).split('\n')
  return `line ${lines.length}, column ${(lines.at(-1)?.length ?? 0) + 1}`
}

/** A regular noun as it stands after this number. */
export function plural(amount: number, noun: string): string {
  return amount === 1 ? noun : `${noun}s`
}

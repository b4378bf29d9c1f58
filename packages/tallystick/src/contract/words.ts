const LONGEST_TEXT = 400
/** What may stand in an identifier and a file name everywhere, and can be seen. */
const UNFIT = /[^\p{L}\p{M}\p{Nd}]|\P{ID_Continue}|\p{Default_Ignorable_Code_Point}|[\u{10000}-\u{10ffff}]/gu
const HUMP = /(?<=[\p{Ll}\p{Nd}])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}(?!s\b)\p{Ll})/gu

/** The words of any text, in lower case. Latin letters lose their accents; other scripts are kept. */
export function wordsOf(text: string): string[] {
  return text
    .slice(0, LONGEST_TEXT)
    .normalize('NFKD')
    .replace(/(?<=\p{Script=Latin})\p{M}+|['’]/gu, '')
    .normalize('NFC')
    .replace(UNFIT, ' ')
    .replace(HUMP, ' ')
    .toLowerCase()
    .split(' ')
    .filter((word) => word !== '')
}

/** The singular of a regular English plural, and any other word as it is. */
export function singular(word: string): string {
  if (/^.{0,2}$|(ss|us|is|alias|news|series|https|dns|sms)$/.test(word)) return word
  if (/(ss|x|ch|sh|status|alias)es$/.test(word) && !word.endsWith('caches')) return word.slice(0, -2)
  return /..ies$/.test(word) && !/(cook|mov)ies$/.test(word)
    ? `${word.slice(0, -3)}y`
    : word.replace(/s$/, '')
}

/** Joins words into one name. Only the first letter of each changes. */
export function camelCase(words: readonly string[]): string {
  return words
    .map((word, i) => word.replace(/^./u, (first) => (i === 0 ? first.toLowerCase() : first.toUpperCase())))
    .join('')
}

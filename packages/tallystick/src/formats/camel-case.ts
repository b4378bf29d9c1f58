/** Joins words into one name. Only the first letter of each changes. */
export function camelCase(words: readonly string[]): string {
  return words
    .map((word, i) => word.replace(/^./u, (first) => (i === 0 ? first.toLowerCase() : first.toUpperCase())))
    .join('')
}

/** The offset of the first bracket that nests JSON too deep. It builds nothing, so it can run before parsing. */
export function findTooDeep(text: string, deepest: number): number | undefined {
  let depth = 0
  for (let i = 0; i < text.length; i++) {
    const char = text[i]
    if (char === '"') {
      for (i++; i < text.length && text[i] !== '"'; i++) if (text[i] === '\\') i++
    } else if (char === ']' || char === '}') depth--
    else if ((char === '[' || char === '{') && ++depth > deepest) return i
  }
  return undefined
}

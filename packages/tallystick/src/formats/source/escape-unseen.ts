/** Controls, line breaks, lone surrogates, and characters that reorder text or take no room. */
const UNSEEN = /[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]/gu

/** Spells out what an editor would hide or a parser would act on, so that code reads as it runs. */
export function escapeUnseen(text: string): string {
  return text.replace(UNSEEN, (character) => {
    const hex = (character.codePointAt(0) as number).toString(16).padStart(4, '0')
    return hex.length > 4 ? `\\u{${hex}}` : `\\u${hex}`
  })
}

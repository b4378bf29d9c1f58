/** Nine characters on end in a script that is written without spaces. */
const UNSPACED = /[\p{scx=Han}\p{scx=Hiragana}\p{scx=Katakana}\p{scx=Thai}]{9}/u

/** Whether text is prose, such as an interaction's description, and not a name, such as an operation's id. */
export function isSentence(text: string): boolean {
  return /\s/.test(text) || UNSPACED.test(text)
}

/** Whether a text is long and random enough to be a key, with or without digits. */
export function looksLikeKey(text: string): boolean {
  if (text.length < 16) return false
  const isJumbled = /^[\w-]+$/.test(text) && (text.match(/[A-Z]/g)?.length ?? 0) * 3 >= text.length
  return isHash(text) || looksRandom(text) || (isJumbled && /[a-z]/.test(text))
}

export function isHash(text: string): boolean {
  return /^[\da-f]{12,}$/i.test(text) && /\d/.test(text)
}

/** Words change between letters and digits once or twice, as `oauth2callback` does; random text does it often. */
export function looksRandom(text: string): boolean {
  if (text.length < 10 || !/^[\w+/=.~-]+$/.test(text) || !/\d/.test(text)) return false
  const count = (pattern: RegExp): number => text.match(pattern)?.length ?? 0
  const turns = count(/\d(?=[a-z])|[a-z](?=\d)/gi)
  return turns >= 4 || (turns > 0 && text.length >= 16 && count(/[A-Z]/g) * 4 >= text.length)
}

/** One word of a command for this system's shell: `sh`, or cmd.exe on Windows. */
export function shellQuote(word: string): string {
  if (process.platform !== 'win32')
    return /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`
  if (/^[\w@+=:./\\-]+$/.test(word)) return word
  // cmd.exe expands `%NAME%` even in quotes, but `%"NAME"%` names no variable.
  // The program reads backslashes as escapes only before a quote.
  const quote = (part: string): string => `"${part.replace(/(\\+)("|$)/g, '$1$1$2').replaceAll('"', '""')}"`
  return word.split('%').map(quote).join('%')
}

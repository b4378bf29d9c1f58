/** Indented blocks of lines, each after a blank line. Empty ones are left out. */
export function formatSections(sections: readonly (readonly string[])[]): string {
  return sections
    .filter((lines) => lines.length > 0)
    .map((lines) => `\n${lines.map((line) => `  ${line}\n`).join('')}`)
    .join('')
}

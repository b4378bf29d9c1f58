import { literalPattern } from '../../../../contract/match/literal-pattern.ts'

const FIELDS: readonly [RegExp, string][] = [
  [/^[yYu]{2}$/, String.raw`\d\d`],
  [/^[yYu]+$/, String.raw`\d{4}`],
  [/^MM$/, '(?:0[1-9]|1[0-2])'],
  [/^dd$/, String.raw`(?:0[1-9]|[12]\d|3[01])`],
  [/^HH$/, String.raw`(?:[01]\d|2[0-3])`],
  [/^(mm|ss)$/, String.raw`[0-5]\d`],
  [/^([MdHms]|[hkK]{1,2})$/, String.raw`\d\d?`],
  [/^(M{3,}|E+)$/, '[A-Za-z]+'],
  [/^[Sn]+$/, String.raw`\d+`],
  [/^a$/, '[AaPp][Mm]'],
  [/^[XxZ]+$/, String.raw`(?:Z|[+-]\d\d(?::?\d\d)?)`],
  [/^z+$/, String.raw`[A-Za-z][\w/+:-]*`],
  [/^\[$/, '(?:'],
  [/^\]$/, ')?'],
]

/** A Java date format, such as `yyyy-MM-dd'T'HH:mm`, as a regex. Nothing when it has an unknown field. */
export function datePattern(format: string): string | undefined {
  const parts = (format.match(/'[^']*'|([A-Za-z])\1*|./gs) ?? []).map((token) => {
    if (token.startsWith("'")) return literalPattern(token.slice(1, -1) || "'")
    if (!/^[A-Za-z[\]]/.test(token)) return literalPattern(token)
    return FIELDS.find(([field]) => field.test(token))?.[1]
  })
  return parts.includes(undefined) ? undefined : parts.join('')
}

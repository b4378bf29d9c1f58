/** What to write in place of a value, or nothing to keep it. A value with no name is known by its looks. */
type Replace = (value: string, name: string | undefined) => string | undefined

/** In each, `value` ends the match. Whatever can fail is bounded, so that the time stays linear. */
const PATTERNS = [
  // A JWT, well-known keys, a private key, a webhook, an `authorization` value, and a URL's user info.
  /(?<![\w-])(?<value>eyJ[\w-]{4,}\.[\w-]{4,}\.[\w-]*)/g,
  /\b(?<value>[sr]k_(?:live|test)_\w{10,}|gh[pousr]_\w{20,}|xox[abp]-[\w-]{10,}|A[KS]IA[A-Z\d]{16})/g,
  /(?<![\w-])(?<value>(?:AIza|ya29\.|github_pat_|glpat-|whsec_|sk-(?=[\w-]{0,40}[A-Z]))[\w.-]{20,})/g,
  /PRIVATE KEY(?: BLOCK)?-----(?:\s|\\[rn]){0,4}(?<value>\w(?:[^-]|-(?!-)){1,20000})/g,
  /(?:hooks\.slack\.com\/services|discord(?:app)?\.com\/api\/webhooks)\/(?<value>[\w/-]{20,})/g,
  /\b(?:Bearer |bearer (?=[\w.~+/=-]{0,40}\d))(?<value>[\w.~+/=-]{12,})/g,
  /\bBasic (?=[A-Za-z]{0,40}[\d=])(?<value>[A-Za-z\d+/]{11,}={0,2})/g,
  /:\/\/(?<value>[^\s/@"'<>?#]{1,500})(?=@)/g,
  // A password's hash: the `$id$…` of bcrypt, Argon2 and crypt(3), the `method$salt$hash` of Django and Werkzeug, and LDAP's.
  /(?<![\w$])(?<value>(?:\$(?:\d[a-z]?|[a-z][a-z\d-]{0,19})|(?:pbkdf2|scrypt|argon2|bcrypt)[\w:]{0,30})\$(?=[\w./+=,-]{0,200}\$)[\w./+=,$-]{20,})/g,
  /\{S?(?:SHA\d{0,3}|MD5)\}(?<value>[A-Za-z\d+/]{20,}={0,2})/g,
  // `name=value`, plain and percent-encoded.
  /(?<![\w.%-])(?<name>[\w.%-]{1,60})=(?<value>[^\s&;"'<>#?\\]+)/g,
  /(?:%3F|%26|%23)(?<name>[\w.-]{1,60})%3D(?<value>(?:(?!%26|%3F)[\w.~%-]){1,5000})/g,
  // `"name": "value"`, as in JSON, GraphQL and scripts.
  /(?<![\w-])(?<name>[\w-]{1,60})\\?["']?\s{0,9}[:=]\s{0,9}\\?(?<quote>["'])(?<value>(?:(?!\k<quote>)[^\\\n]|\\[^"\n]|\\"(?![,}\s]|$)){1,20000})/g,
  // The same with a number, which has no quotes.
  /(?<![\w/-])(?<name>[A-Za-z][\w-]{0,60})\\?["']?: {0,9}(?<value>\d{3,19})(?= {0,9}[,)}]| \w{1,60}:)/g,
  // A line of YAML, of an INI file or of headers. With a plain word, as in `token: expired`, it is a message.
  /^[ \t-]{0,40}(?<name>[\w.-]{1,60})(?:: {1,9}| {1,9}= {0,9})(?![A-Za-z][a-z]{0,11}\.?\r?$)(?<value>[^\s"']{1,5000})(?=\r?$)/gm,
  // An XML element, and an HTML input or meta tag.
  /<(?<name>[\w:.-]{1,60})(?:\s[^<>]{0,300})?>(?:<!\[CDATA\[)?(?<value>[^<\s][^<]*)/g,
  /\bname=["'](?<name>[^"'<>]{1,60})["'][^<>]{0,200}?\b(?:value|content)=["'](?<value>[^"'<>]+)/g,
  /\b(?:value|content)=["'](?<value>[^"'<>]{1,5000})(?=["'][^<>]{0,200}?\bname=["'](?<name>[^"'<>]{1,60}))/g,
]
const MAY_MATCH =
  /[=<"'@$]|[A\d]\}|: |[a-z]:\d|%3D|eyJ|[Bb]earer |Basic |k_|sk-|gh._|xox|A[KS]IA|AIza|ya29|_pat_|glpat|whsec|KEY|hooks/

/** Offers each value inside a text that may be a credential. */
export function replaceEmbedded(text: string, replace: Replace): string {
  const apply = (source: string, pattern: RegExp, isInner = false): string =>
    source.replace(pattern, (match, ...rest) => {
      const { name, value } = rest.at(-1) as { name?: string; value: string }
      return (
        match.slice(0, -value.length) +
        (replace(value, name) ?? (isInner ? value : apply(value, pattern, true)))
      )
    })
  return MAY_MATCH.test(text) ? PATTERNS.reduce((rest, pattern) => apply(rest, pattern), text) : text
}

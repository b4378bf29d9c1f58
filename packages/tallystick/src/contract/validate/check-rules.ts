import { parseTemplate } from '../bind-template.ts'
import type { Rule } from '../fixture.ts'
import { isCookieHeader } from '../http/cookies.ts'
import { isObject } from '../json.ts'
import { ANY_KEY, find, formatPath, isHeaderRoot, type Path, parsePath } from '../paths.ts'
import { RULES } from '../rules.ts'
import { suggest } from '../wording.ts'
import { entriesOf } from './check-message.ts'
import type { Report } from './report.ts'

export const RESPONSE_ROOTS: readonly string[] = ['status', 'res', 'resHeaders']
export const REQUEST_ROOTS: readonly string[] = ['params', 'query', 'headers', 'req']

export function checkRules(rules: unknown, roots: readonly string[], report: Report): void {
  const seen = new Set<string>()
  for (const [text, rule] of entriesOf(rules, ['rules'], report)) {
    const path = checkPath(text, 'rules', roots, report)
    if (path === undefined) continue
    if (seen.has(formatPath(path))) report(path, 'has two rules, under two spellings; merge them')
    seen.add(formatPath(path))
    if (isObject(rule)) checkRule(rule, path, report)
    else report(path, 'has a rule that is not an object; write one such as `{ like: true }`')
  }
}

function checkRule(rule: Record<string, unknown>, path: Path, report: Report): void {
  const names = Object.keys(RULES)
  for (const [name, value] of Object.entries(rule)) {
    const fault = names.includes(name)
      ? RULES[name as keyof Rule].check(value)
      : `is unknown; ${suggest(name, names)}`
    if (fault !== undefined) report(path, `has a rule \`${name}\` that ${fault}`)
  }
  const isCounted = rule.min !== undefined || rule.max !== undefined
  if (isCounted && isHeaderRoot(path[0]) && isCookieHeader(path[1]))
    report(path, 'matches cookies by name and ignores the others, so it cannot have `min` or `max`')
  if (rule.absent !== true) return
  if (Object.keys(rule).length > 1) report(path, 'is `absent`, so it can have no other rule')
  if (path.length === 1 || path[0] === 'params')
    report(path, "cannot be `absent`; an empty body is written `''`")
  else if (isInsideText(path))
    report(path, 'can never exist, so `absent` would check nothing; name a whole header or query key')
}

function isInsideText([root, key, ...below]: Path): boolean {
  if (root === 'req' || root === 'res') return false
  return root === 'status' || below.length > 0 || (typeof key !== 'string' && key !== ANY_KEY)
}

/** Parses a key of `rules` or `bind`. */
function checkPath(text: string, field: string, roots: readonly string[], report: Report): Path | undefined {
  const path = parsePath(text)
  if (path === undefined)
    report([field, text], 'is not a path; write one such as `res.items[*].id` or `res["a.b"]`')
  else if (roots.includes(path[0] as string)) return path
  else if (path[0] === 'generated')
    report([field, text], 'must start with `res`, which also reaches generated values')
  else report([field, text], `cannot start with \`${String(path[0])}\`; ${suggest(String(path[0]), roots)}`)
  return undefined
}

export function checkBind(fixture: Record<string, unknown>, report: Report): void {
  const aliases = isObject(fixture.given) ? Object.keys(fixture.given) : []
  for (const [text, template] of entriesOf(fixture.bind, ['bind'], report)) {
    const path = checkPath(text, 'bind', [...REQUEST_ROOTS, 'res', 'resHeaders'], report)
    if (path === undefined) continue
    if (isHeaderRoot(path[0])) {
      if (typeof path[1] !== 'string' || path.length > 2)
        report(path, 'is bound, but does not name one header')
    } else if (find(fixture, path).length + find({ res: fixture.generated }, path).length === 0) {
      report(path, `is bound, but has no example for the mock to ${path[0] === 'res' ? 'serve' : 'expect'}`)
    }
    if (typeof template !== 'string') {
      report(path, "must be bound to a template, such as `'{doc.res.id}'`")
      continue
    }
    for (const part of parseTemplate(template)) {
      if (typeof part === 'string') continue
      if (!aliases.includes(part.alias)) {
        report(
          path,
          `is bound to \`${part.alias}\`, which is not an alias in \`given\`; ${suggest(part.alias, aliases)}`,
        )
      } else if (part.steps === undefined)
        report(path, `is bound to \`${part.text}\`, which does not name one value`)
    }
  }
}

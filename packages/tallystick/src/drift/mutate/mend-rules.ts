import type { Fixture, Rule } from '../../contract/fixture.ts'
import { type Path, parsePath } from '../../contract/paths/path.ts'
import { validateFixture } from '../../contract/validate/validate-fixture.ts'
import { overlaps } from './overlaps.ts'

type Rules = Record<string, Rule | undefined>

/** From the gentlest. `undefined` drops the rule. */
const LOOSENINGS: ((rule: Rule) => Rule | undefined)[] = [
  ({ pattern, format, oneOf, ...rest }) => (Object.keys(rest).length > 0 ? rest : undefined),
  () => undefined,
  (rule) => (rule.absent ? rule : { like: false }),
]

/** Makes a changed fixture valid by giving up as few as possible of the rules along the changed path. */
export function mendRules(changed: Fixture, path: Path): Fixture | undefined {
  if (validateFixture(changed).length === 0) return changed
  const withRules = (rules: Rules): Fixture => ({
    ...changed,
    rules: Object.fromEntries(Object.entries(rules).flatMap(([text, rule]) => (rule ? [[text, rule]] : []))),
  })
  const isValid = (rules: Rules): boolean => validateFixture(withRules(rules)).length === 0
  const suspects = Object.entries(changed.rules ?? {}).filter(([text]) =>
    overlaps(parsePath(text) as Path, path),
  )

  for (const loosen of LOOSENINGS) {
    const rules: Rules = { ...changed.rules }
    for (const [text, rule] of suspects) rules[text] = loosen(rule)
    if (!isValid(rules)) continue
    for (const [text, rule] of suspects) if (isValid({ ...rules, [text]: rule })) rules[text] = rule
    return withRules(rules)
  }
  return undefined
}

import { isObject } from '../json.ts'
import { find } from '../paths/find.ts'
import { isHeaderRoot } from '../paths/path.ts'
import { parseTemplate } from '../paths/template.ts'
import { suggest } from '../wording/nearest.ts'
import { entriesOf } from './check-fields.ts'
import { checkPath, REQUEST_ROOTS } from './check-rules.ts'
import type { Report } from './report.ts'

export function checkBind(fixture: Record<string, unknown>, report: Report): void {
  const aliases = isObject(fixture.given) ? Object.keys(fixture.given) : []
  for (const [text, template] of entriesOf(fixture.bind, ['bind'], report)) {
    const path = checkPath(text, 'bind', [...REQUEST_ROOTS, 'res', 'resHeaders'], report)
    if (path === undefined) continue
    if (isHeaderRoot(path[0])) {
      if (typeof path[1] !== 'string' || path.length > 2)
        report(path, 'is bound, but does not name one header')
    } else if (path[0] !== 'res' && find(fixture, path).length === 0) {
      report(path, 'is bound, but has no example for the mock to expect')
    } else if (
      path[0] === 'res' &&
      find(fixture, path).length + find(fixture.generated, path.slice(1)).length === 0
    ) {
      report(path, 'is bound, but has no example for the mock to serve')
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

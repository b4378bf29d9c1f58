import type { TestCase } from './test-case.ts'

/** XML 1.0 has no way to write these, not even as references. */
const FORBIDDEN = /[^\P{Cc}\t\n\r]|[\p{Cs}\uFFFE\uFFFF]/gu

/** One suite as JUnit XML. `hide` takes the credentials out of each text. */
export function toJunit(suite: string, cases: readonly TestCase[], hide: (text: string) => string): string {
  const xml = (text: string, special = /[&<>\r]/g): string =>
    hide(text)
      .replace(FORBIDDEN, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`)
      .replace(special, (char) => `&#${char.charCodeAt(0)};`)
  const attributes = (fields: Record<string, string | undefined>): string =>
    Object.entries(fields)
      .map(([key, value]) => (value === undefined ? '' : ` ${key}="${xml(value, /[&<>"\t\n\r]/g)}"`))
      .join('')

  // Many readers show only a case's first failure, so all are told in one.
  function outcome({ failures, skipped }: TestCase): string[] {
    const [first] = failures
    if (!first) return skipped === undefined ? [] : [`<skipped${attributes({ message: skipped })}/>`]
    const head = attributes({ type: first.type, message: hide(first.message).split('\n')[0] })
    return [`<failure${head}>${xml(failures.map(({ message }) => message).join('\n\n'))}</failure>`]
  }

  function linesOf(each: TestCase): string[] {
    const { name, file, warnings = [] } = each
    const open = `<testcase${attributes({ name, classname: file ?? suite, file })}`
    const inner = outcome(each)
    if (warnings.length > 0) inner.push(`<system-out>${xml(warnings.join('\n\n'))}</system-out>`)
    return inner.length > 0 ? [`${open}>`, ...inner.map((line) => `  ${line}`), '</testcase>'] : [`${open}/>`]
  }

  const unfailed = cases.filter(({ failures }) => failures.length === 0)
  const skipped = unfailed.filter((each) => each.skipped !== undefined).length
  const totals = `${attributes({ name: suite })} tests="${cases.length}" failures="${cases.length - unfailed.length}" errors="0"`
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites${totals}>`,
    `  <testsuite${totals} skipped="${skipped}">`,
    ...cases.flatMap(linesOf).map((line) => `    ${line}`),
    '  </testsuite>',
    '</testsuites>',
    '',
  ].join('\n')
}

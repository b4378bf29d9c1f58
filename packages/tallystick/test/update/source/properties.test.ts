import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { isObject, visitJson } from '../../../src/contract/json.ts'
import { applyEdits, valueAt } from '../../../src/update/edit.ts'
import { editSources, saveSources } from '../../../src/update/source/edit-sources.ts'
import { loadFixtures } from '../../../src/workspace/fixtures/load-fixtures.ts'
import { runEdits } from './run-edits.ts'

const AWKWARD = [
  "'",
  '"',
  '`',
  '\\',
  '$',
  '{',
  '}',
  '*/',
  '//',
  '\n',
  '\r',
  '\u2028',
  '\u{e0001}',
  '\ud800',
  'a',
  ' ',
]
const text = fc.oneof(
  fc.string({ unit: fc.constantFrom(...AWKWARD), maxLength: 5 }),
  fc.constantFrom('__proto__', 'constructor', 'class', '0'),
)
const scalar = fc.oneof(text, fc.integer(), fc.boolean(), fc.constant(null))
const valueWith = (key) =>
  fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 2 },
      scalar,
      fc.array(tie('value'), { maxLength: 3 }),
      fc.array(fc.tuple(key, tie('value')), { maxLength: 3 }).map(Object.fromEntries),
    ),
  })).value
const written = valueWith(fc.constantFrom('a', 'b', 'c d'))

const style = fc.record({
  extension: fc.constantFrom('ts', 'js', 'json'),
  eol: fc.constantFrom('\n', '\r\n'),
  gap: fc.constantFrom(' ', '\n\t', ' /* a, } */ ', ' // b, ]\n  '),
  comma: fc.constantFrom('', ','),
  isShared: fc.boolean(),
})
const wish = fc.record({
  op: fc.constantFrom('set', 'add', 'remove', 'rename', 'wrap', 'unwrap'),
  pick: fc.nat(),
  key: text,
  value: valueWith(text),
})

function print(value, options) {
  if (typeof value !== 'object' || value === null) return JSON.stringify(value)
  const [open, close] = Array.isArray(value) ? '[]' : '{}'
  const members = Object.entries(value).map(
    ([key, each]) => options.gap + (Array.isArray(value) ? '' : `"${key}": `) + print(each, options),
  )
  return open + members.join(',') + (members.length > 0 ? options.comma : '') + options.gap + close
}

function toEdit(fixture, { op, pick, key, value }) {
  const paths = []
  visitJson(fixture.res.part, (_, path) => void paths.push(['res', 'part', ...path]))
  const path = paths[pick % paths.length]
  const parent = path.slice(0, -1)
  if (op === 'add' && isObject(valueAt(fixture, path))) return { op: 'set', path: [...path, key], value }
  if (op === 'wrap') return { op: 'move', from: path, to: [...path, key] }
  if (path.length === 2 || op === 'set' || op === 'add') return { op: 'set', path, value }
  if (op === 'unwrap') return { op: 'move', from: path, to: parent }
  return op === 'rename' && isObject(valueAt(fixture, parent))
    ? { op: 'move', from: path, to: [...parent, key] }
    : { op: 'remove', path }
}

test('any edits load as predicted, change nothing around them, and leave nothing for a second run', async () => {
  const property = fc.asyncProperty(
    written,
    written,
    style,
    fc.array(wish, { minLength: 1, maxLength: 3 }),
    async (part, other, options, wishes) => {
      const isJson = options.extension === 'json'
      const layout = isJson ? { gap: options.gap.includes('\n') ? '\n\t' : ' ', comma: '' } : options
      const record = `{ "before": ${print(other, layout)}, "part": \0, "after": ${print(other, layout)} }`
      const frame = isJson
        ? `{ "f": { "res": ${record} }, "g": { "res": 1 } }\n`
        : options.isShared
          ? `// Head\nconst shared = ${record};\nexport const f = { res: shared }\nexport const g = { res: { ...shared } }\n`
          : `\uFEFFexport const f = { res: ${record} }\nexport const g = { res: 1 }`
      const [head, tail] = frame.replaceAll('\n', options.eol).split('\0')
      const source = head + print(part, layout).replaceAll('\n', options.eol) + tail
      const edits = []
      for (const each of wishes) edits.push(toEdit(applyEdits({ res: { part } }, edits), each))
      const expected = applyEdits({ res: { before: other, part, after: other } }, edits)
      const names = options.isShared && !isJson ? ['f', 'g'] : ['f']

      const { root, files, made, reasons } = await runEdits(
        { [`a.fixture.${options.extension}`]: source },
        names.map((name) => [name, ...edits]),
      )
      saveSources(root, files)
      const loaded = await loadFixtures(root, root)
      const again = made.map((change) => ({
        ...change,
        edits: [{ op: 'set', path: ['res'], value: expected.res }],
      }))
      const after = files[0]?.after ?? source

      expect(reasons).toEqual([])
      expect(loaded.map(({ value }) => value.res)).toEqual([
        expected.res,
        names.length > 1 ? expected.res : 1,
      ])
      expect([after.startsWith(head.slice(0, -'"part": '.length)), after.endsWith(tail)]).toEqual([
        true,
        true,
      ])
      if (source.includes('\r\n')) expect(after).not.toMatch(/(?<!\r)\n/)
      expect((await editSources(again, loaded, { root, fixtureSource: root })).files).toEqual([])
    },
  )

  await fc.assert(property, { seed: 20, numRuns: 80 })
}, 60_000)

import { getHeapStatistics } from 'node:v8'
import {
  Composer,
  type CST,
  isAlias,
  isMap,
  isScalar,
  Lexer,
  type ParsedNode,
  Parser,
  type Scalar,
  type YAMLMap,
} from 'yaml'
import { TallystickError } from '../contract/errors.ts'
import { DEEPEST_NESTING, isObject, setOwn, toArray } from '../contract/json.ts'
import { placeIn } from '../contract/wording.ts'
import { displayPath } from './paths.ts'

// The core schema, whatever a directive or a tag asks, keeps dates as text. `toJson` finds repeated keys,
// since the library's check takes quadratic time.
const OPTIONS = { schema: 'core', resolveKnownTags: false, uniqueKeys: false, merge: false } as const

/** What the syntax tree and the nodes cost, with room to spare. */
const BYTES_PER_TOKEN = 400

type Refuse = (fault: string, offset: number, advice?: string) => never

const TOO_DEEP = `is nested deeper than ${DEEPEST_NESTING} levels,`

/** With its aliases written out, a file may be this many characters, plus so many times its own length. */
const FREE_SIZE = 16 * 2 ** 20
const MOST_GROWTH = 20
const NODE_SIZE = 8

/** YAML as JSON data, with a message that names the file and the place. Nothing if it is empty. */
export function parseYaml(text: string, file: string): unknown {
  const refuse: Refuse = (fault, offset, advice) => {
    throw new TallystickError(
      `${displayPath(file)} ${fault} at ${placeIn(text, offset)}.${advice ? ` ${advice}` : ''}`,
    )
  }
  const documents = [...new Composer(OPTIONS).compose(tokenize(text, refuse), true, text.length)]
  const end = text.trimEnd().length
  const [error] = documents.flatMap(({ errors }) => errors)
  if (error && error.pos[0] >= end)
    refuse('is cut off, or lacks a closing quote or bracket: its YAML ends early,', end)
  if (error) refuse(`is not valid YAML: ${error.message}`, error.pos[0])

  // A `---` at the very end opens a document that holds nothing.
  const [first, second] = documents.flatMap(({ contents }) =>
    contents && contents.range[1] > contents.range[0] ? contents : [],
  )
  if (second) refuse('has a second YAML document', second.range[0], 'Keep one in a file.')
  return first && toJson(first, text.length, refuse)
}

/** Parses step by step, to stop before the stack or the heap runs out. */
function* tokenize(text: string, refuse: Refuse): Generator<CST.Token> {
  const parser = new Parser()
  let room = getHeapStatistics().total_available_size / BYTES_PER_TOKEN
  for (const lexeme of new Lexer().lex(text)) {
    yield* parser.next(lexeme)
    // The parser's stack also holds the document and a scalar.
    if (parser.stack.length > DEEPEST_NESTING + 2) refuse(TOO_DEEP, parser.offset - lexeme.length)
    if (--room < 0)
      refuse(
        'is more YAML than fits in memory,',
        parser.offset,
        'Convert it to JSON, which needs far less, or raise --max-old-space-size in NODE_OPTIONS.',
      )
  }
  yield* parser.end()
}

interface Anchor {
  value: unknown
  size: number
  height: number
}

/**
 * A node's value, in one pass. The library limits how often an alias is used, which rejects valid files;
 * this limits what the aliases add up to.
 */
function toJson(root: ParsedNode, length: number, refuse: Refuse): unknown {
  const anchors = new Map<string, Anchor | 'open'>()
  let size = 0
  let deepest = 0

  const convert = (node: ParsedNode | null, depth: number): unknown => {
    if (node === null) return null
    const [at] = node.range
    const reach = (level: number): void => {
      if (level > DEEPEST_NESTING) refuse(TOO_DEEP, at)
      deepest = Math.max(deepest, level)
    }
    if (isAlias(node)) {
      const anchor = anchors.get(node.source)
      if (!anchor) refuse(`is not valid YAML: the alias *${node.source} has no anchor before it,`, at)
      if (anchor === 'open')
        refuse('has a YAML alias inside its own anchor,', at, 'JSON has no cycles: use $ref.')
      size += anchor.size
      if (size > FREE_SIZE + length * MOST_GROWTH)
        refuse('has YAML aliases that expand too far (an alias bomb),', at)
      reach(depth + anchor.height)
      return anchor.value
    }
    const before = { size, deepest }
    if (node.anchor) anchors.set(node.anchor, 'open')
    deepest = depth
    size += NODE_SIZE + (isScalar(node) ? node.source.length : 0)
    if (!isScalar(node)) reach(depth + 1)
    const value = isScalar(node)
      ? scalarValue(node)
      : isMap(node)
        ? convertMap(node, depth + 1)
        : node.items.map((item) => convert(item, depth + 1))
    if (node.anchor) anchors.set(node.anchor, { value, size: size - before.size, height: deepest - depth })
    deepest = Math.max(deepest, before.deepest)
    return value
  }

  const convertMap = ({ items, range }: YAMLMap.Parsed, depth: number): object => {
    const object = {}
    const written = new Set<string>()
    for (const { key, value } of items) {
      const at = (key ?? { range }).range[0]
      const resolved = convert(key, depth)
      // A key is its text, so `1.10` and a 20-digit id keep every digit.
      const name = isScalar(key) ? key.source : String(resolved)
      if (typeof resolved === 'object' && resolved !== null)
        refuse('has a key that is a list or a map,', at, 'Quote it.')
      if (name === '<<' && isScalar(key) && key.type === 'PLAIN') {
        for (const source of toArray(convert(value, depth))) {
          if (!isObject(source)) refuse('is not valid YAML: `<<` merges only maps,', at)
          for (const [each, child] of Object.entries(source))
            if (!Object.hasOwn(object, each)) setOwn(object, each, child)
        }
      } else if (written.has(name)) refuse('is not valid YAML: Map keys must be unique', at)
      else {
        written.add(name)
        setOwn(object, name, convert(value, depth))
      }
    }
    return object
  }

  return convert(root, 0)
}

/** JSON has no `.inf` or `.nan`, and a hash such as `123e4567` is not meant as one. */
function scalarValue({ value, source }: Scalar.Parsed): unknown {
  return typeof value === 'number' && !Number.isFinite(value) ? source : value
}

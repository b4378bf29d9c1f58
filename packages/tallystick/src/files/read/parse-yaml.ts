import { getHeapStatistics } from 'node:v8'
import { Composer, type CST, Lexer, Parser } from 'yaml'
import { TallystickError } from '../../contract/errors.ts'
import { DEEPEST_NESTING } from '../../contract/validate/snapshot.ts'
import { displayPath } from '../display-path.ts'
import { placeIn } from './place-in.ts'
import { type Refuse, TOO_DEEP, toJson } from './yaml-to-json.ts'

// The core schema, whatever a directive or a tag asks, keeps dates as text. `toJson` finds repeated keys,
// since the library's check takes quadratic time.
const OPTIONS = { schema: 'core', resolveKnownTags: false, uniqueKeys: false, merge: false } as const

/** What the syntax tree and the nodes cost, with room to spare. */
const BYTES_PER_TOKEN = 400

/** YAML as the JSON that it stands for, with a message that names the file and the place. */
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
  if (!first) throw new TallystickError(`${displayPath(file)} is empty.`)
  return toJson(first, text.length, refuse)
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

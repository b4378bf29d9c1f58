import { readText } from '../../files/read/read-text.ts'

const STRING_OR_COMMENT =
  /('(?:\\.|[^'\\\n])*'|"(?:\\.|[^"\\\n])*"|`(?:\\.|[^`\\])*`)|\/\/[^\n]*|\/\*.*?\*\//gs

/** A source file without its comments. Users' code is only read: running it could start a server. */
export function readCode(file: string): string {
  return readText(file).replace(STRING_OR_COMMENT, (_, text?: string) => text ?? '')
}

const DECLARED = /^(?:export )?(?:declare )?(?:async )?(?:const|let|function|class) (\w+|\{[^}]*\})/gm
const IMPORTED = /^(?:import|export(?= [{*])) (.+?) from /gms

const namesIn = (code: string, pattern: RegExp) =>
  [...code.matchAll(pattern)].flatMap(([, list = '']) => list.match(/\w+(?= *(,|\s*\}|$))/g) ?? [])

/**
 * The names that formatted code binds at its top level. TypeScript 7 has no parser to call, and a name that is
 * missed here is not missed quietly: `tsc` reports it as unknown, or as declared twice.
 */
export function topLevelNames(code: string): { declared: string[]; imported: string[] } {
  return { declared: namesIn(code, DECLARED), imported: namesIn(code, IMPORTED) }
}

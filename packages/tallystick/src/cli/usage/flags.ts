export const FIXTURES_FLAG = [
  '--fixtures <path>',
  "a folder of fixtures, or one file, in place of the config's",
] as const
export const HTML_FLAG = ['--html <file>', 'also write the result as a page'] as const
export const JUNIT_FLAG = ['--junit <file>', 'also write the result as JUnit XML'] as const
export const BASELINE_FLAG = [
  '--update-baseline',
  "accept today's faults in tallystick.baseline.json, so that only new ones fail",
] as const

/** The parser of a flag that may be repeated. */
export function collect(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, value]
}

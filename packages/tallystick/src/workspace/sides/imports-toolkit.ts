import { readFileSync } from 'node:fs'
import { globSync } from 'tinyglobby'

const TOOLKIT_IMPORT = /\b(?:from|import|require)\s*\(?\s*['"]tallystick['"/]/

/** Whether some source file in a folder imports the toolkit, or else passes a test of its text. */
export function importsToolkit(dir: string, orElse: (text: string) => boolean = () => false): boolean {
  const ignore = ['**/node_modules/**', '{dist,build,coverage}/**']
  return globSync('**/*.{js,jsx,ts,tsx,cjs,mjs,cts,mts}', { cwd: dir, absolute: true, ignore }).some(
    (file) => {
      const text = readFileSync(file, 'latin1')
      return TOOLKIT_IMPORT.test(text) || orElse(text)
    },
  )
}

import { globSync } from 'tinyglobby'

const CODE = '{js,jsx,ts,tsx,cjs,mjs,cts,mts}'
const TEST = /[.-](test|spec)\.\w+$|(^|\/)__tests__\//

/** A package's source files from its folder, the shallowest first. */
export function findSources(dir: string): string[] {
  const ignore = ['**/node_modules/**', '{dist,build,coverage,public}/**', '**/*.d.ts']
  const depth = (file: string): number => file.split('/').length
  return globSync(`**/*.${CODE}`, { cwd: dir, ignore })
    .sort()
    .sort((a, b) => depth(a) - depth(b))
}

export function isTestFile(file: string): boolean {
  return TEST.test(file)
}

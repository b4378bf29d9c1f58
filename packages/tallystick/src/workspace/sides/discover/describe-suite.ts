import type { SideConfig } from '../../config/config.ts'
import { detectRunner } from '../detect-runner.ts'
import { type Member, testScript } from './read-member.ts'

/** Tools that run in a browser or only read code: a package with nothing else has yet to choose a runner. */
const NO_UNIT_RUNNER = /^(playwright|cypress|echo|exit|true|tsc|eslint|turbo|nx|lerna)\b/
const OTHER_RUNNER = /\b(mocha|ava|tap|jasmine|uvu|(bun|ng|react-scripts) test)\b|\s--test\b/
const JEST_CONFIG = /\bjest\b.*\s(?:--config|-c)[= ]["']?(?:\.\/)?([^\s"']+)/

/** How a package's tests are run, as the config would say it. */
export function describeSuite(member: Member, root: string, isApi: boolean): SideConfig {
  const { dir, folder, scripts } = member
  const script = testScript(member) ?? ''
  const isForeign =
    OTHER_RUNNER.test(script) || (script && !NO_UNIT_RUNNER.test(script) && !detectRunner(dir, root))
  if (isForeign && !/\b(vitest|jest)\b/.test(script)) {
    return {
      dir: folder,
      command: script.replace(/\breact-scripts test\b(?!.*--watchAll=false)/, '$& --watchAll=false'),
    }
  }
  if (detectRunner(dir, root) !== 'jest') return { dir: folder }
  // The tests that reach an API over HTTP often have a config of their own.
  const commands = isApi ? [scripts['test:e2e'], scripts['test:integration'], script] : [script]
  const config = commands.map((command) => JEST_CONFIG.exec(command ?? '')?.[1]).find(Boolean)
  return config ? { dir: folder, args: ['--config', config] } : { dir: folder }
}

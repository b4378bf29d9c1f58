/** What a sample asks of any runner, in a side's `settings.json`. */
interface Settings {
  environment?: 'jsdom'
  testTimeout?: number
}

/** How samples, which are ES modules that use the globals `test` and `expect`, are run on one test runner. */
export interface SampleRunner {
  name: string
  family: 'vitest' | 'jest'
  /** Each package to link, and the folder of this repository that has it installed. */
  packages: Record<string, string>
  /** The `package.json` of the root and of each side, which gives the module style. */
  manifest: object
  /** A side's config files, by name. A sample's own file of that name wins. */
  configs(settings: Settings): Record<string, string>
  /** Puts a sample's script into the runner's own dialect. */
  rewrite?(source: string): string
  env?: NodeJS.ProcessEnv
  /** What Node is given to run a side's suite afresh: a file in `node_modules`, and its arguments. */
  suite: [file: string, ...args: string[]]
  /** Further arguments, which write each test's result to `report.json`. */
  reporting: string[]
  /** Arguments that let all files share one worker, where they do not anyway. */
  inOneWorker?: string[]
  /** Whether `drift` keeps workers, so that `--isolate` is another way, and a case's notes apply. */
  isWarm: boolean
  /** The notes that `drift` gives for a side, whatever the case. */
  notes?(side: string): RegExp[]
  /** The workspaces that it takes, as lists of samples. By default, each case that its family can run. */
  workspaces?: string[][]
}

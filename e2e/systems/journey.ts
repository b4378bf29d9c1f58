// Takes a small workspace through `scan`, `check`, `drift`, `update` and `diff` with the packed toolkit, on any system.
// It needs Node 22.18 or later and git, and nothing of this repository installed.
//
//   node e2e/systems/journey.ts install <folder> <tarball> [package=override …]
//   node e2e/systems/journey.ts run <folder> <temporary folder>
import assert from 'node:assert/strict'
import { execFileSync, execSync, spawnSync } from 'node:child_process'
import * as fs from 'node:fs'
import { join, parse, resolve } from 'node:path'

const [verb, folder, other, ...overrides] = process.argv.slice(2)
assert(
  folder && other && (verb === 'install' || verb === 'run'),
  'See the top of journey.ts for its arguments.',
)
const root = resolve(folder, 'my shop')
const temporary = resolve(other, 'my temp')

const FIXTURE = 'packages/fixtures/src/users/get.fixture.js'
/** What `sh` or cmd.exe would split, expand or run. */
const ARGS = [
  'two words',
  "it's",
  'say "a & b"',
  '',
  '%PATH%',
  '$HOME',
  'a^b|c>d',
  'my folder\\',
  'a\\"b',
  'a\\%"',
  '*',
]

const read = (path: string) => fs.readFileSync(join(root, path), 'utf8')
const write = (path: string, text: string) => fs.writeFileSync(join(root, path), text)
const edit = (path: string, from: string, to: string) => write(path, read(path).replaceAll(from, to))
const git = (...args: string[]) => execFileSync('git', args, { cwd: root, stdio: 'pipe' })

/** Under Wine, `cpSync` ends the process. */
function copy(name: string) {
  const from = join(import.meta.dirname, name)
  for (const path of fs.readdirSync(from, { recursive: true, encoding: 'utf8' })) {
    if (fs.statSync(join(from, path)).isDirectory()) fs.mkdirSync(join(root, path), { recursive: true })
    else fs.copyFileSync(join(from, path), join(root, path))
  }
}

function configure(provider: unknown, consumers = ['apps/web', 'apps/mobile']) {
  write('tallystick.config.ts', `export default ${JSON.stringify({ provider, consumers })}\n`)
}

/** Runs a command with no shell, and asserts its exit code and what it printed. */
function tallystick(args: string, code: number, ...expected: RegExp[]) {
  const bin = join(root, 'node_modules/tallystick/bin/tallystick.js')
  const { status, stdout, stderr } = spawnSync(process.execPath, [bin, ...args.split(' ')], {
    // Editors on Windows start their terminals with the drive in lower case.
    cwd: root.replace(/^[A-Z]:/, (drive) => drive.toLowerCase()),
    env: {
      ...process.env,
      TMPDIR: temporary,
      TEMP: temporary,
      TMP: temporary,
      NO_COLOR: '1',
      GITHUB_ACTIONS: '',
    },
    encoding: 'utf8',
    timeout: 600_000,
  })
  console.log(`$ tallystick ${args}\n${stderr}${stdout}`)
  assert.equal(status, code, `tallystick ${args} exited with ${status}, and not ${code}.`)
  for (const pattern of expected) assert.match(stdout, pattern)
  const left = fs.readdirSync(temporary).filter((name) => name.startsWith('tallystick-'))
  assert.deepEqual(left, [], 'It left a temporary folder behind.')
}

function install(tarball: string) {
  fs.mkdirSync(root, { recursive: true })
  copy('sample')
  fs.copyFileSync(tarball, join(root, 'tallystick.tgz'))
  for (const override of overrides) execSync(`npm pkg set overrides.${override}`, { cwd: root })
  execSync('npm install --save-dev --ignore-scripts --no-audit --no-fund ./tallystick.tgz', {
    cwd: root,
    stdio: 'inherit',
  })
}

function scanUntouchedTests() {
  tallystick(
    'scan --write',
    0,
    /\+ tallystick\.config\.ts/,
    /\+ packages\/fixtures\/src\/users\/get\.fixture\.js/,
  )
  assert.match(read(FIXTURE), /route: 'GET \/api\/users\/:id'.*name: 'Ada'/s)
  tallystick('check', 0, /✓ verified +✓ served +✓ served/)

  for (const app of ['web', 'mobile']) edit(`apps/${app}/greet.test.js`, "id: '7'", 'id: 7')
  tallystick('check', 1, /apps\/web\/greet\.test\.js:6/, /apps\/mobile\/greet\.test\.js:4/)
}

function checkSavedReports() {
  write('apps/api/args.json', JSON.stringify(ARGS))
  configure({ dir: 'apps/api', command: 'node command.js', args: ARGS })
  for (const side of ['api', 'web', 'mobile'])
    tallystick(`check --side ${side} --save apps/${side}/report.json`, 0)
  tallystick(`check --from ${join('apps', '*', 'report.json')}`, 0, /✓ verified +✓ served +✓ served/)
}

function drift() {
  configure('apps/api')
  // No client reads the id, and every other change is caught.
  tallystick('drift', 1, /✗ rename res\.id/, /✓ 6\/6 +✗ 2\/3 +✗ 2\/3/, /1 hole\./)
}

function updateAndDiff() {
  write('.gitignore', 'node_modules\n')
  git('init')
  git('add', '.')
  git('-c', 'user.name=Test', '-c', 'user.email=test@example.com', 'commit', '--message', 'Start')

  // As git checks a file out on Windows.
  edit(FIXTURE, '\n', '\r\n')
  const before = read(FIXTURE)
  edit('apps/api/app.js', 'name:', 'displayName:')
  tallystick('update', 0, /`res\.name` is now `res\.displayName`/)
  assert.equal(read(FIXTURE), before.replace('name:', 'displayName:'))
  tallystick('check', 1, /Hello, undefined/)
  tallystick(
    'diff HEAD',
    1,
    /packages\/fixtures\/src\/users\/get\.fixture\.js/,
    /breaking +`res\.name` is now `res\.displayName`/,
  )
}

if (verb === 'install') install(other)
else {
  if (process.platform === 'win32')
    assert.notEqual(parse(root).root, parse(temporary).root, 'Give a temporary folder on another drive.')
  fs.mkdirSync(temporary, { recursive: true })
  scanUntouchedTests()
  copy('moved')
  checkSavedReports()
  drift()
  updateAndDiff()
  console.log(`Passed on ${process.platform}, with Node ${process.versions.node}.`)
}

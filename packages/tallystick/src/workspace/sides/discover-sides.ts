import { existsSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { TallystickError } from '../../contract/errors.ts'
import { displayPath, isInside } from '../../files/paths.ts'
import { configIn, DEFAULT_FIXTURES, openWorkspace, type Workspace } from '../open-workspace.ts'
import { describeSuite } from './detect-runner.ts'
import { findRepository, type Repository } from './find-repository.ts'
import { findSides } from './find-sides.ts'
import { type Member, readMember, roleByName, testsRouteHandlers } from './packages.ts'
import { assertRunnable, type Side } from './side.ts'

export interface Discovery {
  repository: Repository
  /** The file that decided the sides, where there is one. */
  configFile?: string
  /** From that file, or else with the config that would list these sides. */
  workspace: Workspace
  /** The providers, then the consumers. One role may have no side. */
  sides: Side[]
  /** Whether a flag named the clients, so that none was guessed. */
  hasNamedClients?: boolean
}

/** Packages that the user named, each by its name or its folder. */
export interface NamedSides {
  providers?: readonly string[] | undefined
  consumers?: readonly string[] | undefined
}

type LookUp = (name: string) => Member

const SERVERS = /^(express|fastify|koa|hono|h3|polka|restify|@hapi\/hapi|@nestjs\/core)$/
const CLIENTS = /^(react|react-native|preact|vue|svelte|solid-js|lit|next|nuxt|astro|@angular\/core)$/

/**
 * The sides of the repository around `cwd`: its config's, or else those named, or else those guessed from their
 * packages. It writes nothing, and runs nothing but the config.
 *
 * @example
 * const { repository, sides } = await discoverSides(cwd, { providers: ['server'] })
 */
export async function discoverSides(cwd: string, named: NamedSides = {}): Promise<Discovery> {
  const repository = findRepository(cwd)
  const { root } = repository
  const lookUp = (name: string): Member => findMember(repository, name, cwd)
  const configFile = configIn(root)
  if (configFile) {
    const workspace = await openWorkspace(root)
    return { repository, configFile, workspace, sides: followConfig(workspace, configFile, named, lookUp) }
  }
  const { providers, consumers } = chooseSides(repository, named, lookUp)
  const isApi = ({ folder }: Member): boolean => providers.some((each) => each.folder === folder)
  const config = {
    provider: providers.map((member) => describeSuite(member, root, 'provider', true)),
    consumers: consumers.map((member) => describeSuite(member, root, 'consumer', isApi(member))),
  }
  const workspace = { root, config, fixtureSource: resolve(root, DEFAULT_FIXTURES) }
  return {
    repository,
    workspace,
    sides: findSides(workspace),
    hasNamedClients: named.consumers !== undefined,
  }
}

/** An existing config is never edited, so it decides, and a flag may only agree with it. */
function followConfig(workspace: Workspace, file: string, named: NamedSides, lookUp: LookUp): Side[] {
  // A client whose API lives elsewhere names none, and has no `apps/api` either.
  const sides = findSides(workspace).filter(
    ({ provides, dir }) => !provides || workspace.config.provider !== undefined || existsSync(dir),
  )
  for (const side of sides) assertRunnable(side)

  for (const [key, role, names = []] of [
    ['provider', 'provides', named.providers],
    ['consumers', 'consumes', named.consumers],
  ] as const) {
    for (const { folder } of names.map(lookUp)) {
      if (sides.some((side) => side[role] && side.folder === folder)) continue
      throw new TallystickError(
        `The config decides the sides, and is never edited. Put ${folder} under "${key}" in ${file}, and run this again.`,
      )
    }
  }
  return sides
}

/** The APIs and their clients: those named, or else those that their dependencies and folders suggest. */
function chooseSides(
  { members, globs }: Repository,
  named: NamedSides,
  lookUp: LookUp,
): Record<keyof NamedSides, Member[]> {
  const providers = named.providers?.map(lookUp) ?? guessProviders(members)
  const consumers = named.consumers?.map(lookUp) ?? guessConsumers(members, providers)

  // Where one package is all there is, its counterpart lives in another repository.
  const found = [...providers, ...consumers]
  const isAlone = !globs && found.length > 0 && found.every(({ folder }) => folder === '.')
  if (providers.length === 0 && !isAlone && !named.consumers && !named.providers) {
    throw new TallystickError(
      `Found no API. Name it with --provider <folder>. ${listing(members)} For an API in another language, run tallystick scan --api <file>.`,
    )
  }
  if (consumers.length === 0 && !isAlone && !named.providers) {
    throw new TallystickError(`Found no client. Name each with --consumer <folder>. ${listing(members)}`)
  }
  return { providers, consumers }
}

function findMember({ root, members }: Repository, name: string, cwd: string): Member {
  const dir = [cwd, root]
    .map((base) => resolve(base, name))
    .find((path) => existsSync(join(path, 'package.json')) && isInside(root, path))
  const member = dir ? readMember(root, displayPath(dir, root)) : members.find((one) => one.name === name)
  if (member) return member
  throw new TallystickError(`"${name}" is no package of this workspace. ${listing(members)}`)
}

function guessProviders(members: readonly Member[]): Member[] {
  const serving = members.filter((member) => member.dependencies.some((name) => SERVERS.test(name)))
  const isNamedSo = ({ folder }: Member): boolean => roleByName(folder) === 'provider'
  const found =
    [serving.filter(isNamedSo), serving, members.filter(isNamedSo)].find(({ length }) => length > 0) ??
    members.filter(testsRouteHandlers)
  if (found.length <= 1) return found
  const folders = found.map(({ folder }) => folder).join(', ')
  throw new TallystickError(`Found more than one API: ${folders}. Name one or each with --provider <folder>.`)
}

function guessConsumers(members: readonly Member[], providers: readonly Member[]): Member[] {
  const rendersUi = ({ dependencies, devDependencies }: Member): boolean =>
    [...dependencies, ...devDependencies].some((name) => CLIENTS.test(name))
  const candidates = members.filter(
    (member) =>
      !providers.some(({ folder }) => folder === member.folder) &&
      (roleByName(member.folder) === 'consumer' || rendersUi(member)),
  )
  const apps = candidates.filter(
    ({ name = '', isLibrary }) =>
      !isLibrary && !candidates.some(({ dependencies }) => dependencies.includes(name)),
  )
  // An API that has a client elsewhere may well depend on React just for its emails.
  return apps.length > 0 ? apps : providers.filter(rendersUi)
}

function listing(members: readonly Member[]): string {
  if (members.length === 0) return "The workspace's globs match no package yet."
  const folders = members.map(({ folder }) => folder).join(', ')
  return folders === '.' ? 'This package is the folder ".".' : `The workspace has ${folders}.`
}

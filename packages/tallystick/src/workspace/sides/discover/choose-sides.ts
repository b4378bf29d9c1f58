import { existsSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { TallystickError } from '../../../contract/errors.ts'
import { displayPath } from '../../../files/display-path.ts'
import type { Repository } from './find-repository.ts'
import { type Member, readMember, roleByName } from './read-member.ts'

/** Packages that the user named, each by its name or its folder. */
export interface NamedSides {
  providers?: readonly string[] | undefined
  consumers?: readonly string[] | undefined
}

const SERVERS = /^(express|fastify|koa|hono|h3|polka|restify|@hapi\/hapi|@nestjs\/core)$/
const CLIENTS = /^(react|react-native|preact|vue|svelte|solid-js|lit|next|nuxt|astro|@angular\/core)$/

/** The APIs and their clients: those named, or else those that their dependencies and folders give away. */
export function chooseSides(
  repository: Repository,
  named: NamedSides,
  cwd: string,
): { providers: Member[]; consumers: Member[] } {
  const { members, globs } = repository
  const lookUp = (name: string): Member => findMember(repository, name, cwd)
  const providers = named.providers?.map(lookUp) ?? guessProviders(members)
  const consumers = named.consumers?.map(lookUp) ?? guessConsumers(members, providers)

  // Where one package is all there is, its counterpart lives in another repository.
  const found = [...providers, ...consumers]
  const isAlone = !globs && found.length > 0 && found.every(({ folder }) => folder === '.')
  if (providers.length === 0 && !isAlone && !named.consumers) {
    throw new TallystickError(`Found no API. Name it with --provider <folder>. ${listing(members)}`)
  }
  if (consumers.length === 0 && !isAlone && !named.providers) {
    throw new TallystickError(`Found no client. Name each with --consumer <folder>. ${listing(members)}`)
  }
  return { providers, consumers }
}

export function findMember({ root, members }: Repository, name: string, cwd: string): Member {
  const dir = [cwd, root]
    .map((base) => resolve(base, name))
    .find((path) => existsSync(join(path, 'package.json')) && !displayPath(path, root).startsWith('..'))
  const member = dir ? readMember(root, displayPath(dir, root)) : members.find((one) => one.name === name)
  if (member) return member
  throw new TallystickError(`"${name}" is no package of this workspace. ${listing(members)}`)
}

function guessProviders(members: readonly Member[]): Member[] {
  const serving = members.filter((member) => member.dependencies.some((name) => SERVERS.test(name)))
  const isNamedSo = ({ folder }: Member): boolean => roleByName(folder) === 'provider'
  const found =
    [serving.filter(isNamedSo), serving, members.filter(isNamedSo)].find(({ length }) => length > 0) ?? []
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

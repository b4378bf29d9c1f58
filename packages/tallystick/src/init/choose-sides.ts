import { existsSync } from 'node:fs'
import { basename, join, resolve } from 'node:path'
import { TallystickError } from '../contract/errors.ts'
import { displayPath } from '../files/display-path.ts'
import type { Monorepo } from './find-monorepo.ts'
import { type Member, readMember } from './read-member.ts'

export interface Sides {
  provider: Member
  consumers: Member[]
}

/** Packages that the user named, each by its name or its folder. */
export interface NamedSides {
  provider?: string | undefined
  consumers?: readonly string[] | undefined
}

const SERVERS = /^(express|fastify|koa|hono|h3|polka|restify|@hapi\/hapi|@nestjs\/core)$/
const CLIENTS = /^(react|react-native|preact|vue|svelte|solid-js|lit|next|nuxt|astro|@angular\/core)$/
const SERVER_FOLDERS = /(^|-)(api|server|backend)$/
const CLIENT_FOLDERS = /(^|-)(web|client|frontend|mobile)$/

/** The API and its clients: those named, or else those that their dependencies and folders give away. */
export function chooseSides(monorepo: Monorepo, named: NamedSides, cwd: string): Sides {
  const lookUp = (name: string): Member => findMember(monorepo, name, cwd)
  const provider = named.provider === undefined ? guessProvider(monorepo) : lookUp(named.provider)
  const consumers = named.consumers?.map(lookUp) ?? guessConsumers(monorepo, provider)
  return { provider, consumers: [...new Map(consumers.map((side) => [side.folder, side])).values()] }
}

function findMember({ root, members }: Monorepo, name: string, cwd: string): Member {
  const dir = [cwd, root]
    .map((base) => resolve(base, name))
    .find((path) => existsSync(join(path, 'package.json')) && !displayPath(path, root).startsWith('..'))
  const member = dir ? readMember(root, displayPath(dir, root)) : members.find((one) => one.name === name)
  if (member) return member
  throw new TallystickError(`"${name}" is no package of this workspace. ${listing(members)}`)
}

function guessProvider({ members }: Monorepo): Member {
  const serving = members.filter((member) => member.dependencies.some((name) => SERVERS.test(name)))
  const isNamedSo = ({ folder }: Member): boolean => SERVER_FOLDERS.test(basename(folder))
  const [provider, ...others] =
    [serving.filter(isNamedSo), serving, members.filter(isNamedSo)].find(({ length }) => length > 0) ?? []
  if (!provider) {
    throw new TallystickError(`Found no API. Name it with --provider <folder>. ${listing(members)}`)
  }
  if (others.length === 0) return provider
  const folders = [provider, ...others].map(({ folder }) => folder).join(', ')
  throw new TallystickError(`Found more than one API: ${folders}. Pick one with --provider <folder>.`)
}

function guessConsumers({ members }: Monorepo, provider: Member): Member[] {
  const candidates = members.filter(
    ({ folder, dependencies, devDependencies }) =>
      folder !== provider.folder &&
      (CLIENT_FOLDERS.test(basename(folder)) ||
        [...dependencies, ...devDependencies].some((name) => CLIENTS.test(name))),
  )
  const apps = candidates.filter(
    ({ name = '', isLibrary }) =>
      !isLibrary && !candidates.some(({ dependencies }) => dependencies.includes(name)),
  )
  if (apps.length > 0) return apps
  throw new TallystickError(`Found no client. Name each with --consumer <folder>. ${listing(members)}`)
}

function listing(members: readonly Member[]): string {
  if (members.length === 0) return "The workspace's globs match no package yet."
  return `The workspace has ${members.map(({ folder }) => folder).join(', ')}.`
}

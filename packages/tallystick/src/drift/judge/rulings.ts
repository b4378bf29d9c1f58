// moved
export type { SideVerdict as Ruling } from '../mutant.ts'

import { email, orders } from '../examples.ts'

export const signIn = { req: { email } }
export const me = { res: { name: 'Ada', status: 'active', plan: 'free' } }
export const teamMember = { res: { ...me.res, plan: 'team' } }
export const borrowPrint = { req: orders.print }
export const borrowEbook = { req: orders.ebook }
export const borrowAudio = { req: orders.audio }
export const shelf = { res: { loans: [{ authors: ['Jane Austen'], due: '2030-01-15' }] } }

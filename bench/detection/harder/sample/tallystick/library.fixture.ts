import { csrf, email, orders } from '../examples.ts'

export const signIn = { route: 'POST /auth/sessions', req: { email }, generated: { csrf } }

export const me = {
  route: 'GET /me',
  given: { session: signIn },
  res: { name: 'Ada', status: 'active', plan: 'free' },
  rules: { 'res.plan': { oneOf: ['free', 'team'] } },
}

export const borrow = {
  route: 'POST /loans',
  given: { session: signIn },
  req: orders.print,
  status: 201,
  rules: {
    'req.format': { oneOf: ['print', 'ebook', 'audio'] },
    'req.note': { like: true, optional: true },
  },
  bind: { 'headers.x-csrf-token': '{session.res.csrf}' },
}

export const shelf = {
  route: 'GET /loans',
  given: { session: signIn, loan: borrow },
  resHeaders: { 'x-total-count': '1' },
  res: { loans: [{ authors: ['Jane Austen'], due: '2030-01-15' }] },
  rules: { 'res.loans': { like: true }, 'res.loans[*].due': { format: 'date' } },
}

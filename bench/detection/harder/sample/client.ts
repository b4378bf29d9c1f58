export interface Order {
  title: string
  format: string
  note?: string
}

interface Profile {
  name: string
  status: string
  plan: 'free' | 'team'
}

interface Loan {
  authors: [string, ...string[]]
  due: string
}

const LIMITS = { free: 2, team: 10 }

export function createClient(baseUrl: string, csrf?: string, send: typeof fetch = fetch) {
  async function call(path: string, body?: object): Promise<Response> {
    const headers = new Headers()
    if (body) headers.set('content-type', 'application/json')
    if (body && csrf) headers.set('x-csrf-token', csrf)
    const method = body ? 'POST' : 'GET'
    const response = await send(baseUrl + path, { method, headers, body: body && JSON.stringify(body) })
    if (!response.ok) throw new Error(`The API answered ${response.status}`)
    return response
  }

  return {
    async signIn(email: string): Promise<string> {
      return (await (await call('/auth/sessions', { email })).json()).csrf
    },

    async profile() {
      const me: Profile = await (await call('/me')).json()
      return {
        name: me.name,
        mayBorrow: me.status === 'active',
        limit: LIMITS[me.plan],
        picture: '/blank.png',
      }
    },

    async borrow({ title, format, note }: Order): Promise<void> {
      await call('/loans', { title, format, note })
    },

    async shelf() {
      const response = await call('/loans')
      const { loans }: { loans: Loan[] } = await response.json()
      return {
        lines: loans.map(({ authors, due }) => `${authors[0].toUpperCase()}, until ${due.slice(5)}`),
        total: Number(response.headers.get('x-total-count')),
      }
    },
  }
}

import type { Edit, HarderChange } from './change.ts'

export const nullDue: Edit = ['api.ts', 'due: DUE', "due: loan.format === 'ebook' ? null : DUE"]

/** One side changes, and no contract or test does. */
export const oneSided: HarderChange[] = [
  {
    title: 'The API demands the optional `note`',
    fixture: 'borrow',
    edits: [['api.ts', "note = ''", 'note']],
  },
  {
    title: 'The API refuses the format `audio`',
    fixture: 'borrow',
    edits: [['api.ts', ", 'audio'", '']],
  },
  {
    title: 'The API refuses a `note` of over 20 characters',
    fixture: 'borrow',
    edits: [['api.ts', "note === 'string'", "note === 'string' && note.length <= 20"]],
  },
  {
    title: 'The API stops sending the plan `team`',
    fixture: 'me',
    edits: [['api.ts', 'plan: member.plan', "plan: 'free'"]],
  },
  {
    title: 'The API sends a `null` date for e-books, which no test lists',
    fixture: 'shelf',
    edits: [nullDue],
  },
  {
    title: 'The API drops `avatar`, which the client reads and the contract lacks',
    fixture: 'me',
    earlier: [
      ['client.ts', "picture: '/blank.png'", "picture: me.avatar ?? '/blank.png'"],
      ['journey.ts', '/blank.png', '/ada.png'],
    ],
    edits: [['api.ts', ', avatar: member.avatar', '']],
  },
  {
    title: 'The session cookie loses its `Path`',
    fixture: 'signIn',
    edits: [['api.ts', ' Path=/;', '']],
  },
  {
    title: 'The session cookie gets the `Domain` of another site',
    fixture: 'signIn',
    edits: [['api.ts', 'HttpOnly', 'HttpOnly; Domain=admin.example.com']],
  },
  {
    title: 'The client stops sending the CSRF header',
    fixture: 'borrow',
    edits: [['client.ts', "if (body && csrf) headers.set('x-csrf-token', csrf)", '']],
  },
]

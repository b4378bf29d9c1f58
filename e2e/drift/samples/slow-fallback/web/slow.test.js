import { screen } from '@testing-library/react'
import { slow } from '../fixtures/slow.fixture.js'

const show = (text) => document.body.append(Object.assign(document.createElement('p'), { textContent: text }))

test('waits in vain for another reply', async () => {
  show(slow.res)
  await screen.findByText('pong')
})

test('passes, however late a changed request makes it', async () => {
  if (slow.req === 'ping') show('done')
  else AbortSignal.timeout(400).addEventListener('abort', () => show('done'))
  await screen.findByText('done', {}, { timeout: 4000 })
})

import { render, screen } from '@testing-library/react'
import { createElement } from 'react'
import { page } from '../fixtures/page.fixture.js'

test('shows the request', () => {
  render(createElement('h1', null, page.req))
  expect(screen.getByText(page.req).tagName).toBe('H1')
})

// There would be two headings but for the automatic clean-up.
test('shows the reply', () => {
  render(createElement('h1', null, page.res))
  expect(document.body.textContent).toBe('pong')
})

import './base.css'
import { StrictMode } from 'react'
import { createRoot } from 'react-dom/client'
import { App } from './app.tsx'

const root = document.getElementById('root')
if (!root) throw new Error('index.html has no element with the id "root"')

// Constant at build time, so a production bundle has neither the branch nor what it imports.
if (import.meta.env.DEV && import.meta.env.MODE === 'mock') {
  const { startMock } = await import('./start-mock.ts')
  await startMock()
}

createRoot(root).render(
  <StrictMode>
    <App />
  </StrictMode>,
)

import react from '@vitejs/plugin-react'
import { msw } from 'msw/vite'
import { defineConfig } from 'vite'

export default defineConfig(({ command, mode }) => {
  const mocked = command === 'serve' && mode === 'mock'

  return {
    plugins: [react(), mocked && msw({ mode: 'worker-only' })],
    server: {
      port: 5173,
      // The API checks the origin of a request, so a silent move to another port could break sign-in.
      strictPort: true,
      proxy: mocked ? {} : { '/api/': { target: `http://127.0.0.1:${process.env.PORT || 3000}` } },
    },
  }
})

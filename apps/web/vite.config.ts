import react from '@vitejs/plugin-react'
import { defineConfig } from 'vite'

export default defineConfig({
  plugins: [react()],
  server: {
    port: 5173,
    // The API checks the origin of a request, so a silent move to another port could break sign-in.
    strictPort: true,
    proxy: { '/api/': { target: `http://127.0.0.1:${process.env.PORT || 3000}` } },
  },
})

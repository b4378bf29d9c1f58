import { onlineManager, QueryClient } from '@tanstack/react-query'

/** The app's cache. A failure shows at once, with a way to try again, so nothing is retried or queued. */
export function createQueryClient(): QueryClient {
  // TanStack Query assumes that it starts online, and would miss the first reconnection otherwise.
  onlineManager.setOnline(navigator.onLine)

  return new QueryClient({
    defaultOptions: {
      queries: { networkMode: 'always', retry: false, refetchOnReconnect: true },
      // A mutation's variables can hold a password, which should not outlive its form.
      mutations: { networkMode: 'always', gcTime: 0 },
    },
  })
}

import { MutationCache, onlineManager, QueryCache, QueryClient } from '@tanstack/react-query'

/** A cache. A failure shows at once, with a way to try again, so nothing is retried or queued. */
export function createQueryClient(onError?: (error: Error) => void): QueryClient {
  // TanStack Query assumes that it starts online, and would miss the first reconnection otherwise.
  onlineManager.setOnline(navigator.onLine)

  return new QueryClient({
    queryCache: new QueryCache({ onError: (error) => onError?.(error) }),
    mutationCache: new MutationCache({ onError: (error) => onError?.(error) }),
    defaultOptions: {
      queries: { networkMode: 'always', retry: false, refetchOnReconnect: true },
      // A mutation's variables can hold a password, which should not outlive its form.
      mutations: { networkMode: 'always', gcTime: 0 },
    },
  })
}

export default {
  strict: true,
  fixtures: 'packages/fixtures/src',
  provider: 'apps/api',
  consumers: ['apps/web'],
  // Imported on demand, so that commands which need neither do not load the API.
  routes: async () => (await import('./apps/api/src/api-routes.ts')).apiRoutes(),
  schemas: async () => (await import('./apps/api/src/api-schemas.ts')).apiSchemas,
  verify: {
    // The API takes a write only from its own pages, whichever port it is on.
    headers: (url: URL) => ({ origin: url.origin }),
    unique: ['ada@example.com', 'charles@example.com'],
  },
}

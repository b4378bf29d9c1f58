packages:
  - apps/*
  - packages/*
  - bench
  - e2e
  - e2e/drift/jest-*
  - e2e/drift/vitest-*
  - examples

# The root manifest spells its versions out, because npm reads it when it installs from a git URL.
catalog:
  "@apollo/client": 4.3.8
  "@arethetypeswrong/cli": 0.18.5
  "@electric-sql/pglite": 0.6.3
  "@faker-js/faker": 10.6.0
  "@hono/node-server": 2.1.13
  "@jest/globals": 30.5.2
  "@nestjs/common": 12.7.2
  "@nestjs/core": 12.7.0
  "@nestjs/platform-express": 12.6.3
  "@pact-foundation/pact": 17.1.4
  "@playwright/test": 1.66.1
  "@seriousme/openapi-schema-validator": 2.11.0
  "@storybook/react": 11.1.2
  "@tanstack/react-query": 5.108.9
  "@testing-library/dom": 10.4.2
  "@testing-library/jest-dom": 8.0.0
  "@testing-library/react": 16.3.3
  "@testing-library/user-event": 14.6.15
  "@trpc/client": 11.25.2
  "@trpc/server": 11.25.2
  "@types/express": 5.0.6
  "@types/node": 24.19.5
  "@types/pg": 8.23.1
  "@types/react": 19.3.4
  "@types/react-dom": 19.3.0
  "@types/supertest": 7.2.1
  "@urql/core": 6.0.3
  "@vitejs/plugin-react": 6.3.1
  arktype: 2.2.10
  axe-core: 4.14.1
  axios: 1.22.0
  better-auth: 1.7.30
  diff: 10.0.1
  expect: 30.5.2
  express: 5.3.0
  eventsource-parser: 4.1.3
  fast-check: 5.0.1
  fastify: 5.12.10
  graphql: 16.15.0
  graphql-request: 7.4.0
  graphql-yoga: 6.1.1
  happy-dom: 21.0.4
  hono: 5.0.3
  jsdom: 31.3.0
  json-server: 0.17.4
  knip: 6.56.0
  koa: 3.3.0
  ky: 2.2.0
  kysely: 0.29.10
  msw: 3.0.11
  msw-1: npm:msw@1.3.5
  msw-2: npm:msw@2.15.0
  pg: 8.23.1
  playwright-core: 1.66.1
  publint: 0.3.25
  react: 19.3.1
  react-dom: 19.3.1
  react-router: 8.5.5
  reflect-metadata: 0.2.2
  rxjs: 7.8.2
  storybook: 11.1.2
  supertest: 7.3.2
  test-fixture-factory: 2.1.0
  tough-cookie: 6.1.1
  vite: 8.4.4
  vitest: 5.1.2
  zod: 4.6.7
  zod-3: npm:zod@3.24.0

catalogs:
  jest-29:
    jest: 29.7.0
    jest-environment-jsdom: 29.7.0
  jest-30:
    jest: 30.5.2
    jest-environment-jsdom: 30.5.2
  # What compiles the samples for either. ts-jest needs the compiler's API, which TypeScript 7 does not have.
  jest-transforms:
    "@babel/core": 7.29.21
    "@babel/plugin-transform-modules-commonjs": 7.29.17
    ts-jest: 29.4.15
    typescript: 5.9.3
  vitest-2:
    vitest: 2.1.9
  vitest-3:
    vitest: 3.2.7
  vitest-4:
    vitest: 4.1.12

# An older Vitest uses MSW only in browser mode, which no sample runs.
overrides:
  "@vitest/mocker@<5>msw": "-"

allowBuilds:
  "@pact-foundation/pact-core": false
  "@parcel/watcher": false
  "@scarf/scarf": false
  esbuild: false
  msw: false
  node: true

# Every script runs on the `node` package of the root manifest, so engines are held to that and not to the system's.
nodeVersion: 24.21.0

# Some packages offer instructions for coding agents, and each install would ask to approve them.
skills:
  dirs: []

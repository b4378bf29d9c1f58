import type { TestApi } from 'tallystick/vitest'

export { screen } from '@testing-library/react'
export { useMockApi } from 'tallystick/vitest'
export { test as base } from 'vitest'

export declare const api: TestApi
export declare function signUp(account: { name: string; email: string; password: string }): Promise<void>
export declare function post<Reply>(path: string, body: object): Promise<Reply>

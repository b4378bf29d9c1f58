export { default as request } from 'supertest'

export declare function createUser(user: { role: string }): Promise<{ id: string; token: string }>
export declare function deleteUser(id: string): Promise<void>

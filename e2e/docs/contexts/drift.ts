export declare function signIn(credentials: { email: string; password: string }): Promise<void>

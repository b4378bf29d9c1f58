export type Logger = Pick<Console, 'debug' | 'info' | 'warn' | 'error'>

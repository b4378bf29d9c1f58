/**
 * A fault in how the server was started, which is shown as one sentence with no stack.
 *
 * @example
 * throw new ConfigError('PORT must be a whole number.')
 */
export class ConfigError extends Error {}

/** How a warning names a number that parsing has changed. */
export const ROUNDED = 'an integer beyond 2^53, which is rounded in the example'

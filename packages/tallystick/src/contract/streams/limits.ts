/** Characters in one event. */
export const LONGEST_EVENT = 1_000_000

/** Levels of objects and arrays in one event's JSON. */
export const DEEPEST_EVENT = 100

/** How much of a stream is read in search of a match. */
export const MOST_EVENTS = 100_000
export const MOST_BYTES = 16_000_000

/** An event that cannot be read. Its message continues a sentence that starts with the event's path. */
export class UnreadableEvent extends SyntaxError {}

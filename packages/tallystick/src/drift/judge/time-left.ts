/** What one side still has to do, in kept workers or in isolation. */
interface Backlog {
  trials: number
  /** When each trial before them ended, in seconds. */
  ends: readonly number[]
}

export interface Workload {
  warm: Backlog
  isolated: Backlog
  /** What its suite took afresh, which stands in for an isolated trial until some have been timed. */
  suiteSeconds: number
}

/**
 * In seconds, with each side at its own pace: all at once in kept workers, then one after another in isolation.
 * Absent while a side that is at work in kept workers has no pace yet.
 */
export function timeLeft(sides: readonly Workload[], now: number): number | undefined {
  let together = 0
  let inTurn = 0
  for (const { warm, isolated, suiteSeconds } of sides) {
    const pace = warm.trials > 0 ? paceOf(warm, now) : 0
    if (pace === undefined) return undefined
    together = Math.max(together, warm.trials * pace)
    inTurn += isolated.trials * (paceOf(isolated, now) ?? suiteSeconds)
  }
  return together + inTurn
}

/** From the first trial's end on, since the start-up before it does not repeat. */
function paceOf({ ends: [first, ...later] }: Backlog, now: number): number | undefined {
  return first === undefined || later.length === 0 ? undefined : (now - first) / later.length
}

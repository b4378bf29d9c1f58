import { startContestant } from './contestant.ts'
import { median } from './median.ts'
import type { Entry } from './take-turns.ts'

const SAMPLES = 3

/** Median megabytes for each entry. A peak never falls, so each sample takes a fresh process. */
export async function peakMemory(entries: readonly Entry[]): Promise<number[]> {
  const players = entries.map((entry) => ({ entry, peaks: [] as number[] }))
  for (let sample = 0; sample < SAMPLES; sample++) {
    for (const { entry, peaks } of players) {
      const { turn, stop } = startContestant(...entry)
      peaks.push((await turn().finally(stop)).megabytes)
    }
  }
  return players.map(({ peaks }) => median(peaks))
}

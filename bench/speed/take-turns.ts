import { startContestant } from './contestant.ts'
import { median } from './median.ts'

/** A file in `contestants/`, and the size of its work. */
export type Entry = readonly [name: string, size: number]

export interface Rounds {
  warmUp: number
  measured: number
}

/** Median milliseconds for each entry. The order reverses each round, so that none always follows another. */
export async function takeTurns(entries: readonly Entry[], { warmUp, measured }: Rounds): Promise<number[]> {
  const players = entries.map((entry) => ({ ...startContestant(...entry), times: [] as number[] }))
  try {
    for (let round = -warmUp; round < measured; round++) {
      for (const { turn, times } of round % 2 === 0 ? players : players.toReversed()) {
        const { milliseconds } = await turn()
        if (round >= 0) times.push(milliseconds)
      }
    }
    return players.map(({ times }) => median(times))
  } finally {
    await Promise.all(players.map(({ stop }) => stop()))
  }
}

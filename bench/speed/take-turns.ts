import { type Contestant, startContestant } from './contestant.ts'
import { median } from './median.ts'

/** A file in `contestants/`, and the size of its work. */
export type Entry = readonly [name: string, size: number]

const WARM_UP = { turns: 20, milliseconds: 2000 }

/** Median milliseconds for each entry. The order reverses each round, so that none always follows another. */
export async function takeTurns(entries: readonly Entry[], rounds: number): Promise<number[]> {
  const players = entries.map((entry) => ({ ...startContestant(...entry), times: [] as number[] }))
  try {
    await Promise.all(players.map(warmUp))
    for (let round = 0; round < rounds; round++) {
      for (const { turn, times } of round % 2 === 0 ? players : players.toReversed()) {
        times.push((await turn()).milliseconds)
      }
    }
    return players.map(({ times }) => median(times))
  } finally {
    await Promise.all(players.map(({ stop }) => stop()))
  }
}

async function warmUp({ turn }: Contestant): Promise<void> {
  for (let turns = 0, spent = 0; turns < WARM_UP.turns && spent < WARM_UP.milliseconds; turns++) {
    spent += (await turn()).milliseconds
  }
}

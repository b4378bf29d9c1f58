import { randomUUID } from 'node:crypto'
import express, { type Express } from 'express'
import { interaction, pathOf } from './interactions.ts'

/** What a contestant is given: the app itself, or its URL. */
export type Reach = (app: Express) => Express | Promise<string>

interface LibraryApp {
  app: Express
  /** How many requests the routes have answered since the last call. */
  takeCount(): number
}

/** An Express app that honours `interactions(routes)`. */
export function libraryApp(routes: number): LibraryApp {
  const app = express().use(express.json())
  let answered = 0
  for (let index = 0; index < routes; index++) {
    app.post(pathOf(interaction(index)), ({ body }, response) => {
      answered++
      const shelf = { name: `Shelf ${index}`, open: true }
      response.status(201).json({ id: `bk_${randomUUID()}`, book: { ...body, shelf } })
    })
  }
  return {
    app,
    takeCount() {
      const count = answered
      answered = 0
      return count
    },
  }
}

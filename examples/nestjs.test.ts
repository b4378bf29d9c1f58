import { Body, Controller, type INestApplication, Module, Post } from '@nestjs/common'
import { NestFactory } from '@nestjs/core'
import { type Provider, provider } from 'tallystick/supertest'
import { afterAll, beforeAll, expect, test, vi } from 'vitest'
import { createNoteFixture } from './create-note.fixture'
import { notes } from './notes'

@Controller('notes')
class NotesController {
  @Post()
  create(@Body('title') title: string) {
    return notes.create(title)
  }
}

@Module({ controllers: [NotesController] })
class AppModule {}

let app: INestApplication
let api: Provider

beforeAll(async () => {
  app = await NestFactory.create(AppModule, { logger: false })
  await app.init()
  api = provider(app.getHttpServer())
})
afterAll(() => app.close())

test('creates a note', () => api.verify(createNoteFixture))

test('fails when the response changes', async () => {
  vi.spyOn(notes, 'create').mockReturnValueOnce({ id: '1', title: 'Buy milk', completed: false })
  await expect(api.verify(createNoteFixture)).rejects.toThrow('`res.done` is missing')
})

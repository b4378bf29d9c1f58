import { Body, Controller, Module, Post } from '@nestjs/common'
import { NestFactory } from '@nestjs/core'
import { provider } from 'tallystick/supertest'
import { afterAll, expect, test, vi } from 'vitest'
import { createNoteFixture } from './create-note.fixture.ts'
import { notes } from './notes.ts'

@Controller('notes')
class NotesController {
  @Post()
  create(@Body('title') title: string) {
    return notes.create(title)
  }
}

@Module({ controllers: [NotesController] })
class AppModule {}

const app = await NestFactory.create(AppModule, { logger: false })
await app.init()
afterAll(() => app.close())
const api = provider(app.getHttpServer())

test('creates a note', () => api.verify(createNoteFixture))

test('fails when the reply drifts', async () => {
  vi.spyOn(notes, 'create').mockReturnValueOnce({ id: '1', title: 'Buy milk', completed: false })
  await expect(api.verify(createNoteFixture)).rejects.toThrow('`res.done` is missing')
})

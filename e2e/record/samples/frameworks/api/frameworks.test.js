import 'reflect-metadata'
import { createRequire } from 'node:module'
import { createAdaptorServer } from '@hono/node-server'
import { Controller, Get, Module } from '@nestjs/common'
import { NestFactory } from '@nestjs/core'
import { Hono } from 'hono'
import Koa from 'koa'
import request from 'supertest'

const note = { id: 'real' }

test('Express 4, with compression', async () => {
  const require = createRequire(createRequire(import.meta.url).resolve('json-server'))
  const express = require('express')
  const notes = express.Router().get('/notes/:id', (_, response) => response.json(note))
  const app = express()
    .use(require('compression')({ threshold: 0 }))
    .use('/v4/:team', notes)
  await request(app).get('/v4/a/notes/1').expect('content-encoding', 'gzip')
})

test('NestJS', async () => {
  class Notes {
    read() {
      return note
    }
  }
  class App {}
  Get(':id')(Notes.prototype, 'read', Object.getOwnPropertyDescriptor(Notes.prototype, 'read'))
  Controller('notes')(Notes)
  Module({ controllers: [Notes] })(App)
  const app = await NestFactory.create(App, { logger: false })
  await app.setGlobalPrefix('nest').init()
  await request(app.getHttpServer()).get('/nest/notes/1').expect(200)
  await app.close()
})

test('Koa', async () => {
  const app = new Koa().use((context) => {
    context.body = note
  })
  await request(app.callback()).get('/koa/notes').expect(200)
})

test('Hono', async () => {
  const app = new Hono().get('/hono/notes', (context) => context.json(note))
  await request(createAdaptorServer(app)).get('/hono/notes').expect(200)
})

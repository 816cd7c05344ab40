import 'reflect-metadata';
import { Controller, Module, Post } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { FastifyAdapter, type NestFastifyApplication } from '@nestjs/platform-fastify';

// The baseline for qualifications: the same request to a route that does nothing.

@Controller()
class EmptyController {
  @Post('v1/qualifications')
  nothing(): object {
    return {};
  }
}

@Module({ controllers: [EmptyController] })
class EmptyModule {}

void NestFactory.create<NestFastifyApplication>(EmptyModule, new FastifyAdapter(), { logger: false }).then(
  async (app) => {
    await app.listen(0, '127.0.0.1');
    console.log(await app.getUrl());
  },
);

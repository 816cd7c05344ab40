import { type DynamicModule, Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { DataSource } from 'typeorm';
import { CONFIG, type ServerConfig } from './config';
import { WANTED_FOR_REQUESTS } from './connection-budget';
import { dataSourceOptions, type Purpose } from './database/data-source';
import { Database } from './database/database';
import { Events } from './events';
import { createLog, LOG } from './log';
import { MetricsService } from './metrics.service';
import { Pruning } from './pruning';
import { Outbox } from './queue/outbox';
import { Queue } from './queue/queue';

@Module({})
export class PlatformModule {
  static forRoot(
    config: ServerConfig,
    poolSize = WANTED_FOR_REQUESTS,
    purpose: Purpose = 'requests',
  ): DynamicModule {
    const providers = [
      { provide: CONFIG, useValue: config },
      { provide: LOG, useValue: createLog(config) },
      {
        provide: Database,
        inject: [DataSource],
        useFactory: (source: DataSource) => new Database(source, purpose),
      },
      Queue,
      Outbox,
      Events,
      Pruning,
      MetricsService,
    ];
    return {
      module: PlatformModule,
      global: true,
      imports: [
        TypeOrmModule.forRoot({
          ...dataSourceOptions(config.databaseUrl, poolSize, purpose),
          autoLoadEntities: true,
          retryAttempts: 3,
          retryDelay: 1000,
        }),
      ],
      providers,
      exports: providers,
    };
  }
}

import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { CONFIG, type ServerConfig } from '#platform/config';
import { Announcer } from './announcer';
import { Courier } from './courier';
import { Sender } from './sender';
import { TargetGuard } from './target-guard';
import { WebhookEntity } from './webhook.entity';
import { WebhookService } from './webhook.service';

@Module({
  imports: [TypeOrmModule.forFeature([WebhookEntity])],
  providers: [
    {
      provide: TargetGuard,
      inject: [CONFIG],
      useFactory: ({ webhookAllow }: ServerConfig) => new TargetGuard(webhookAllow),
    },
    Announcer,
    Courier,
    Sender,
    WebhookService,
  ],
  exports: [Announcer, Courier, WebhookService],
})
export class WebhookModule {}

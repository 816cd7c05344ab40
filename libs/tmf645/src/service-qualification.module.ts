import { Module } from '@nestjs/common';
import { QualificationModule } from '#provisioning/qualifications/qualification.module';
import { WebhookModule } from '#webhooks/webhook.module';
import { Hub } from './hub';
import { ServiceQualificationService } from './service-qualification.service';

@Module({
  imports: [QualificationModule, WebhookModule],
  providers: [Hub, ServiceQualificationService],
  exports: [Hub, ServiceQualificationService],
})
export class ServiceQualificationModule {}

import { Global, Module } from '@nestjs/common';
import { AuditModule } from './audits/audit.module';
import { CatalogueModule } from './catalogues/catalogue.module';
import { RulebooksModule } from './catalogues/rulebooks.module';
import { DesignModule } from './designs/design.module';
import { EventsModule } from './events/events';
import { ImportModule } from './imports/import.module';
import { LineModule } from './lines/line.module';
import { PlantModule } from './plant/plant.module';
import { ProfileModule } from './profiles/profile.module';
import { QualificationModule } from './qualifications/qualification.module';
import { RemediationModule } from './remediations/remediation.module';
import { ServiceQualificationModule } from './service-qualifications/service-qualification.module';
import { TokenModule } from './tokens/token.module';
import { UpkeepModule } from './upkeep/upkeep.module';
import { WebhookModule } from './webhooks/webhook.module';

const MODULES = [
  AuditModule,
  CatalogueModule,
  DesignModule,
  EventsModule,
  ImportModule,
  LineModule,
  PlantModule,
  ProfileModule,
  QualificationModule,
  RemediationModule,
  RulebooksModule,
  ServiceQualificationModule,
  TokenModule,
  UpkeepModule,
  WebhookModule,
];

/** The whole domain. The API and the worker load the same one. */
@Global()
@Module({ imports: MODULES, exports: MODULES })
export class ProvisioningModule {}

import { Global, Module } from '@nestjs/common';
import { AuditModule } from './audits/audit.module';
import { CatalogueModule } from './catalogues/catalogue.module';
import { RulebooksModule } from './catalogues/rulebooks.module';
import { EventsModule } from './events/events';
import { ImportModule } from './imports/import.module';
import { LineModule } from './lines/line.module';
import { PlantModule } from './plant/plant.module';
import { QualificationModule } from './qualifications/qualification.module';
import { RemediationModule } from './remediations/remediation.module';
import { TokenModule } from './tokens/token.module';
import { UpkeepModule } from './upkeep/upkeep.module';

const MODULES = [
  AuditModule,
  CatalogueModule,
  EventsModule,
  ImportModule,
  LineModule,
  PlantModule,
  QualificationModule,
  RemediationModule,
  RulebooksModule,
  TokenModule,
  UpkeepModule,
];

/** The whole domain. The API and the worker load the same one. */
@Global()
@Module({ imports: MODULES, exports: MODULES })
export class ProvisioningModule {}

import { Module } from '@nestjs/common';
import { AuditModule } from '../audits/audit.module';
import { CatalogueService } from './catalogue.service';

@Module({ imports: [AuditModule], providers: [CatalogueService], exports: [CatalogueService] })
export class CatalogueModule {}

import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { AuditEntity } from './audit.entity';
import { AuditService } from './audit.service';
import { FindingService } from './finding.service';

@Module({
  imports: [TypeOrmModule.forFeature([AuditEntity])],
  providers: [AuditService, FindingService],
  exports: [AuditService, FindingService],
})
export class AuditModule {}

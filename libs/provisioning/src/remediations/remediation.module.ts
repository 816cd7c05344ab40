import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { AuditModule } from '../audits/audit.module';
import { RemediationEntity } from './remediation.entity';
import { RemediationRunner } from './remediation.runner';
import { RemediationService } from './remediation.service';

@Module({
  imports: [TypeOrmModule.forFeature([RemediationEntity]), AuditModule],
  providers: [RemediationService, RemediationRunner],
  exports: [RemediationService, RemediationRunner],
})
export class RemediationModule {}

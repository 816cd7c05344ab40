import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { LineModule } from '../lines/line.module';
import { RemediationEntity } from './remediation.entity';
import { RemediationService } from './remediation.service';

@Module({
  imports: [TypeOrmModule.forFeature([RemediationEntity]), LineModule],
  providers: [RemediationService],
  exports: [RemediationService],
})
export class RemediationModule {}

import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { AuditModule } from '../audits/audit.module';
import { PlantModule } from '../plant/plant.module';
import { ActivationService } from './activation.service';
import { ReviewService } from './review.service';
import { ScheduleService } from './schedule.service';
import { ScheduledActivationEntity } from './scheduled-activation.entity';

const SERVICES = [ActivationService, ReviewService, ScheduleService];

@Module({
  imports: [TypeOrmModule.forFeature([ScheduledActivationEntity]), AuditModule, PlantModule],
  providers: SERVICES,
  exports: SERVICES,
})
export class ActivationModule {}

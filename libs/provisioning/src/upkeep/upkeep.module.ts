import { Module } from '@nestjs/common';
import { AuditModule } from '../audits/audit.module';
import { PlantModule } from '../plant/plant.module';
import { MetricsService } from './metrics.service';
import { UpkeepService } from './upkeep.service';

@Module({
  imports: [AuditModule, PlantModule],
  providers: [MetricsService, UpkeepService],
  exports: [MetricsService, UpkeepService],
})
export class UpkeepModule {}

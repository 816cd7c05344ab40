import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { PlantModule } from '../plant/plant.module';
import { DesignEntity } from './design.entity';
import { DesignService } from './design.service';

@Module({
  imports: [TypeOrmModule.forFeature([DesignEntity]), PlantModule],
  providers: [DesignService],
  exports: [DesignService],
})
export class DesignModule {}

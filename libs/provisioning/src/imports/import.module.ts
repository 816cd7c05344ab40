import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { ImportEntity } from './import.entity';
import { ImportService } from './import.service';

@Module({
  imports: [TypeOrmModule.forFeature([ImportEntity])],
  providers: [ImportService],
  exports: [ImportService],
})
export class ImportModule {}

import { Global, Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { CatalogueEntity } from './catalogue.entity';
import { CatalogueService } from './catalogue.service';
import { Judges } from './judges';
import { Rulebooks } from './rulebooks';

/** Global, because every other noun is judged by a catalogue. */
@Global()
@Module({
  imports: [TypeOrmModule.forFeature([CatalogueEntity])],
  providers: [CatalogueService, Judges, Rulebooks],
  exports: [CatalogueService, Judges, Rulebooks],
})
export class CatalogueModule {}

import { Global, Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { CatalogueEntity } from './catalogue.entity';
import { Rulebooks } from './rulebooks';

/** Apart from `CatalogueModule`, because the audits that an activation starts need rulebooks too. */
@Global()
@Module({
  imports: [TypeOrmModule.forFeature([CatalogueEntity])],
  providers: [Rulebooks],
  exports: [Rulebooks],
})
export class RulebooksModule {}

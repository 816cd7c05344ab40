import { Module } from '@nestjs/common';
import { LineSearchService } from './line-search.service';
import { LineService } from './line.service';

@Module({
  providers: [LineSearchService, LineService],
  exports: [LineSearchService, LineService],
})
export class LineModule {}

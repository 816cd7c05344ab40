import { Module } from '@nestjs/common';
import { LineSearchService } from './line-search.service';
import { LineService } from './line.service';
import { PastLineService } from './past-line.service';

@Module({
  providers: [LineSearchService, LineService, PastLineService],
  exports: [LineSearchService, LineService, PastLineService],
})
export class LineModule {}

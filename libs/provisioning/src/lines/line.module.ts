import { Module } from '@nestjs/common';
import { LineSearchService } from './line-search.service';
import { LineService } from './line.service';
import { OrderService } from './order.service';

@Module({
  providers: [LineSearchService, LineService, OrderService],
  exports: [LineSearchService, LineService, OrderService],
})
export class LineModule {}

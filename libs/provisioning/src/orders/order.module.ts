import { Module } from '@nestjs/common';
import { LineModule } from '../lines/line.module';
import { OrderService } from './order.service';

@Module({ imports: [LineModule], providers: [OrderService], exports: [OrderService] })
export class OrderModule {}

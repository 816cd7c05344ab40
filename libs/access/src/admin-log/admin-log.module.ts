import { Module } from '@nestjs/common';
import { AdminLogService } from './admin-log.service';

@Module({ providers: [AdminLogService], exports: [AdminLogService] })
export class AdminLogModule {}

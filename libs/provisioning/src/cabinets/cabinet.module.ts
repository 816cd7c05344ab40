import { Module } from '@nestjs/common';
import { CabinetService } from './cabinet.service';
import { VerificationService } from './verification.service';

@Module({
  providers: [CabinetService, VerificationService],
  exports: [CabinetService, VerificationService],
})
export class CabinetModule {}

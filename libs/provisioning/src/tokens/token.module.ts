import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { TokenEntity } from './token.entity';
import { Authenticator } from './authenticator';
import { TokenService } from './token.service';

@Module({
  imports: [TypeOrmModule.forFeature([TokenEntity])],
  providers: [Authenticator, TokenService],
  exports: [Authenticator, TokenService],
})
export class TokenModule {}

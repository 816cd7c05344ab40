import { type CallHandler, type ExecutionContext, Injectable, type NestInterceptor } from '@nestjs/common';
import { Mutex } from 'async-mutex';
import { from, lastValueFrom, type Observable } from 'rxjs';

/**
 * For a writing route that computes in a thread. Threads take turns anyway; waiting here, before the transaction
 * begins, leaves the connections to orders.
 */
@Injectable()
export class InTurnInterceptor implements NestInterceptor {
  private readonly turn = new Mutex();

  intercept(_: ExecutionContext, next: CallHandler): Observable<unknown> {
    return from(this.turn.runExclusive(() => lastValueFrom(next.handle())));
  }
}

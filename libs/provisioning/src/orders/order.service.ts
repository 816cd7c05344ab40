import { Injectable } from '@nestjs/common';
import type { Message } from '#messages';
import type { Act } from '#platform/act';
import { ConflictError } from '#platform/errors';
import { Events } from '#platform/events';
import { type Decision, permissibleUntil, type Rejection } from '#rules';
import { Rulebooks } from '../catalogues/rulebooks';
import type { Cause } from '../lines/history.repository';
import { LINE_MESSAGES } from '../lines/line.messages';
import { findLine, lockLine, updateLines } from '../lines/line.repository';
import { type LineRow, stateOf } from '../lines/line.row';
import type { Line } from '../lines/line.schema';
import { checkPrecondition, LineService, type Precondition } from '../lines/line.service';
import { LINE_PROVISIONED, LINE_RELEASED } from './order.events';
import type { Order, OrderedLine, Release } from './order.schema';

export interface Assignment {
  line: LineRow;
  profile: string | null;
  /** Whose definition of the profile; by default that of the catalogue that decided. */
  version?: number;
  decision?: Decision;
}

export class ProfileNotPermissibleError extends ConflictError {
  constructor(
    reason: Message,
    readonly reasons: Rejection[],
    readonly decision: Decision,
  ) {
    super(reason);
  }
}

function permittedProfile(lineId: string, decision: Decision, asked: string | null | undefined): string {
  const profile = asked ?? decision.selected;
  if (profile !== null && decision.permissible.includes(profile)) return profile;

  const { rejected, equivalentLengthM: lengthM } = decision;
  const reasons = rejected.filter((rejection) => profile === null || rejection.profile === profile);
  const message =
    profile === null
      ? LINE_MESSAGES['nothing-permissible']({ lineId, lengthM })
      : LINE_MESSAGES['profile-not-permissible']({ lineId, profile, reason: reasons[0] ?? null });
  throw new ProfileNotPermissibleError(message, reasons, decision);
}

/** Orders on one line take turns, on that line's row lock. */
@Injectable()
export class OrderService {
  constructor(
    private readonly rulebooks: Rulebooks,
    private readonly lines: LineService,
    private readonly events: Events,
  ) {}

  async provision(act: Act, id: string, order: Order, precondition: Precondition): Promise<OrderedLine> {
    const line = await lockLine(act.tx, id);
    checkPrecondition(precondition, id, line);
    const rulebook = await this.rulebooks.holdActive(act.tx);
    const decision = rulebook.decide(stateOf(line));
    const profile = permittedProfile(id, decision, order.profile);
    const cause = {
      action: 'provisioned',
      catalogueVersion: rulebook.version,
      orderId: order.orderId,
    } as const;
    await this.assign(act, cause, [{ line, profile, decision }]);
    const ordered = await this.lines.present((await findLine(act.tx, id))!, rulebook, act.tx);
    return { ...ordered, permissibleUntil: permissibleUntil(decision, profile) };
  }

  /** Releasing a line that runs nothing changes nothing. */
  async release(act: Act, id: string, { orderId }: Release, precondition: Precondition): Promise<Line> {
    const line = await lockLine(act.tx, id);
    checkPrecondition(precondition, id, line);
    const rulebook = await this.rulebooks.activeIn(act.tx);
    if (line.assigned_profile === null) return this.lines.present(line, rulebook, act.tx);
    await this.assign(act, { action: 'released', catalogueVersion: rulebook.version, orderId }, [
      { line, profile: null },
    ]);
    return this.lines.present((await findLine(act.tx, id))!, rulebook, act.tx);
  }

  /** Writes assignments that have been decided, on lines that are locked, and announces them. */
  async assign(act: Act, cause: Cause, assignments: Assignment[]): Promise<void> {
    await updateLines(
      act,
      cause,
      assignments.map(({ line, profile, version = cause.catalogueVersion, decision }) => ({
        id: line.id,
        before: line,
        after: {
          ...stateOf(line),
          assignedProfile: profile,
          assignedCatalogueVersion: profile === null ? null : version,
        },
        decision,
      })),
    );
    await this.events.publish(
      act.tx,
      cause.action === 'released' ? LINE_RELEASED : LINE_PROVISIONED,
      assignments.map(({ line, profile, version = cause.catalogueVersion }) => ({
        lineId: line.id,
        profile,
        previousProfile: line.assigned_profile,
        assignedCatalogueVersion: profile === null ? null : version,
        previousCatalogueVersion: line.assigned_profile === null ? null : line.assigned_catalogue_version,
        orderId: cause.orderId ?? null,
        catalogueVersion: cause.catalogueVersion,
        actor: act.actor,
      })),
    );
  }
}

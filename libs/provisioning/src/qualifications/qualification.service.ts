import { Injectable } from '@nestjs/common';
import { setImmediate as yieldToOthers } from 'node:timers/promises';
import { InvalidInputError } from '#messages';
import { Database, type Transaction } from '#platform/database/database';
import { Batcher } from '#platform/batcher';
import { NotFoundError } from '#platform/errors';
import { applyPatch, type Decision, type LineState, type Rulebook } from '#rules';
import type { ByDirection } from '#spectrum';
import { Rulebooks } from '../catalogues/rulebooks';
import { findStates, noSuchLine } from '../lines/line.repository';
import { DecisionWriter } from './decision-writer';
import type { Qualification, QualificationResults } from './qualification.schema';

const DECISIONS_PER_TURN = 50;

export interface Assessment {
  decision: Decision;
  /** The line's rates on any profile of the catalogue. */
  estimateKbps: (profileId: string) => ByDirection<number>;
}

export type AssessmentOrError = Assessment | NotFoundError | InvalidInputError;

function assess(rulebook: Rulebook, asked: Qualification, stored: LineState | undefined): AssessmentOrError {
  if (asked.lineId !== undefined && !stored) return noSuchLine(asked.lineId);
  try {
    const line = applyPatch(asked, stored);
    return {
      decision: rulebook.decide(line),
      estimateKbps: (profileId) => rulebook.estimateKbps(profileId, line.cabinetDistanceM),
    };
  } catch (error) {
    if (error instanceof InvalidInputError) return error;
    throw error;
  }
}

/** Answers "what may this line run?". Stores nothing. */
@Injectable()
export class QualificationService {
  private readonly stored = new Batcher((ids: string[]) => findStates(this.database, ids));
  private writer?: DecisionWriter;

  constructor(
    private readonly database: Database,
    private readonly rulebooks: Rulebooks,
  ) {}

  /** A `Decision`, as JSON. */
  async qualify(asked: Qualification): Promise<string> {
    const { lineId } = asked;
    // Reading all the requests that have arrived before answering any wakes their callers less often.
    if (lineId === undefined) await yieldToOthers();
    const stored = lineId === undefined ? undefined : (await this.stored.add(lineId)).get(lineId);
    if (lineId !== undefined && !stored) throw noSuchLine(lineId);
    const rulebook = await this.rulebooks.active();
    if (this.writer?.rulebook !== rulebook) this.writer = new DecisionWriter(rulebook);
    return this.writer.json(applyPatch(asked, stored));
  }

  /** An unknown line spoils only its own item. */
  async qualifyAll(batch: Qualification[]): Promise<QualificationResults> {
    const items = (await this.assessAll(batch)).map((assessment, i) => {
      if (assessment instanceof InvalidInputError) {
        throw new InvalidInputError(
          assessment.faults.map((fault) => ({ ...fault, path: `items[${i}].${fault.path}` })),
        );
      }
      if (!(assessment instanceof NotFoundError)) return assessment.decision;
      const { message: detail, ...coded } = assessment.reason;
      return { error: { status: 404 as const, detail, ...coded } };
    });
    return { items };
  }

  /** All under one catalogue. An item that cannot be assessed has its error in its place. */
  async assessAll(batch: Qualification[], tx?: Transaction): Promise<AssessmentOrError[]> {
    const stored: Map<string | undefined, LineState> = await findStates(
      tx ?? this.database,
      batch.flatMap(({ lineId }) => lineId ?? []),
    );
    const rulebook = await (tx ? this.rulebooks.activeIn(tx) : this.rulebooks.active());

    const assessments: AssessmentOrError[] = [];
    for (const [i, asked] of batch.entries()) {
      if (i % DECISIONS_PER_TURN === DECISIONS_PER_TURN - 1) await yieldToOthers();
      assessments.push(assess(rulebook, asked, stored.get(asked.lineId)));
    }
    return assessments;
  }
}

import type { Message } from '#messages';
import { FILE_MESSAGES } from './file.messages';

export type FileWarning = Message;

const MAX_WARNINGS_PER_CODE = 10;

/** What a reader did that its user may not expect. Bounded, whatever the file holds. */
export class Warnings {
  readonly list: FileWarning[] = [];
  private readonly byCode = new Map<string, { messages: Set<string>; more: number; moreIndex: number }>();

  add(warning: FileWarning): void {
    const { code, message } = warning;
    let kind = this.byCode.get(code);
    if (!kind) this.byCode.set(code, (kind = { messages: new Set(), more: 0, moreIndex: 0 }));
    if (kind.messages.has(message)) return;
    if (kind.messages.size < MAX_WARNINGS_PER_CODE) {
      kind.messages.add(message);
      this.list.push(warning);
      return;
    }
    if (kind.more++ === 0) kind.moreIndex = this.list.length;
    this.list[kind.moreIndex] = FILE_MESSAGES['more-warnings']({ of: code, count: kind.more });
  }
}

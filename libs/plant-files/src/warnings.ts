export interface FileWarning {
  code: string;
  message: string;
}

const MAX_WARNINGS_PER_CODE = 10;

/** What a reader did that its user may not expect. Bounded, whatever the file holds. */
export class Warnings {
  readonly list: FileWarning[] = [];
  private readonly messagesByCode = new Map<string, Set<string>>();

  add(code: string, message: string): void {
    const messages = this.messagesByCode.get(code) ?? new Set();
    if (messages.size >= MAX_WARNINGS_PER_CODE || messages.has(message)) return;
    this.messagesByCode.set(code, messages.add(message));
    this.list.push({ code, message });
  }
}

const PAGE_SIZE = 1 << 16;

/** Millions of ids, kept outside the heap. Each is known by a number above 0. */
export class PackedTexts {
  private readonly pages: Uint16Array[] = [];
  private used = PAGE_SIZE;

  add(text: string): number {
    if (this.used + text.length + 1 > PAGE_SIZE) {
      this.pages.push(new Uint16Array(PAGE_SIZE));
      this.used = 0;
    }
    const page = this.pages[this.pages.length - 1]!;
    page[this.used] = text.length;
    const start = this.used + 1;
    for (let i = 0; i < text.length; i++) page[start + i] = text.charCodeAt(i);
    this.used = start + text.length;
    return (this.pages.length - 1) * PAGE_SIZE + start;
  }

  at(key: number): string {
    const [page, start] = [this.pages[Math.floor(key / PAGE_SIZE)]!, key % PAGE_SIZE];
    return String.fromCharCode(...page.subarray(start, start + page[start - 1]!));
  }
}

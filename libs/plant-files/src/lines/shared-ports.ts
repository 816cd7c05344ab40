import { detached } from '../detached';
import { ROW_MESSAGES } from '../row.messages';
import type { Warnings } from '../warnings';
import { ByCabinet } from './by-cabinet';
import { ExampleList } from './examples';
import { PackedTexts } from './packed-texts';
import type { Places } from './places';
import type { PlantRow } from './row-reader';

/** About 50 MB, which holds 1.5 million lines. A larger file is checked a stretch at a time. */
const MAX_BYTES = 50 * 1024 ** 2;
const BYTES_PER_NAME = 120;

/** Which line is on each port. Cabinets name their ports alike, so each name gets a number. */
class PortHolders {
  bytes = 0;
  private readonly numbers = new Map<string, number>();
  private readonly ids = new PackedTexts();
  private readonly cabinets = new ByCabinet<number[]>(() => ((this.bytes += BYTES_PER_NAME), []));

  /** Puts a line on a port, or returns the line that is there. */
  claim(exchange: string | null, cabinet: string, port: string, id: string): string | undefined {
    let number = this.numbers.get(port);
    if (number === undefined) {
      this.numbers.set(detached(port), (number = this.numbers.size));
      this.bytes += BYTES_PER_NAME;
    }
    const holders = this.cabinets.get(exchange, cabinet);
    const holder = holders[number];
    if (holder) return this.ids.at(holder);
    // Past a gap of 1,024, an array is kept as a table.
    const gap = Math.max(0, number + 1 - holders.length);
    this.bytes += 2 * id.length + (gap > 1024 ? BYTES_PER_NAME : 12 * gap);
    holders[number] = this.ids.add(id);
    return undefined;
  }
}

/** Finds two lines of a file on one port of one cabinet. */
export class SharedPorts {
  private readonly found = new ExampleList<{ port: string; cabinet: string; otherId: string }>();
  private holders = new PortHolders();

  constructor(private readonly places: Places) {}

  review(rows: PlantRow[]): void {
    if (this.holders.bytes > MAX_BYTES) this.holders = new PortHolders();
    for (const line of rows) {
      const { exchange = null, cabinet, devicePort: port } = line.patch;
      if (!cabinet || !port) continue;
      const otherId = this.holders.claim(exchange, cabinet, port, line.id);
      if (otherId !== undefined && otherId !== line.id)
        this.found.add(line, this.places, { port, cabinet, otherId });
    }
  }

  report(warnings: Warnings): void {
    if (this.found.count > 0) warnings.add(ROW_MESSAGES['ports-shared'](this.found));
  }
}

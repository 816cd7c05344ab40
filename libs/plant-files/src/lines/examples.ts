import type { Examples } from '../row.messages';
import type { Places } from './places';
import type { PlantRow } from './row-reader';

const MAX_EXAMPLES = 20;

/** Counts the lines that one warning is about, and keeps the first. */
export class ExampleList<Figures> implements Examples<Figures> {
  count = 0;
  readonly examples: Examples<Figures>['examples'] = [];

  add({ id, row }: PlantRow, places: Places, figures: Figures): void {
    if (this.count++ < MAX_EXAMPLES) this.examples.push({ id, ...places.of(row), ...figures });
  }
}

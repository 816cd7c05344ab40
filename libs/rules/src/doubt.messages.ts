import { defineMessages } from '#messages';

export interface DoubtFigures {
  lengthM: number;
  cabinetDistanceM: number | null;
  feederM: number;
  expectedLengthM: number;
  selected: string | null;
  expectedProfile: string | null;
}

const recorded = ({
  lengthM,
  cabinetDistanceM,
}: Pick<DoubtFigures, 'lengthM' | 'cabinetDistanceM'>): string =>
  `Recorded as ${lengthM} m${cabinetDistanceM === null ? '' : `, ${cabinetDistanceM} m from its cabinet`}`;

const expected = ({ cabinetDistanceM, expectedLengthM, selected, expectedProfile }: DoubtFigures): string =>
  `${cabinetDistanceM === null ? 'at least' : 'about'} ${expectedLengthM} m, where ` +
  (expectedProfile === selected
    ? 'the selection is the same'
    : `${expectedProfile ?? 'no profile'} would follow instead of ${selected ?? 'none'}`);

export const DOUBT_MESSAGES = defineMessages({
  'disagrees-with-cabinet': (figures: DoubtFigures) =>
    `${recorded(figures)}, but the cabinet's other lines make it ${expected(figures)}`,
  'cabinet-evenly-split': (figures: DoubtFigures) =>
    `${recorded(figures)}, but the cabinet's lines are evenly split, and the other side makes it ${expected(figures)}`,
  'shorter-than-drop': (figures: Pick<DoubtFigures, 'lengthM' | 'cabinetDistanceM'>) =>
    `${recorded(figures)}: that much cable of any gauge loses more`,
});

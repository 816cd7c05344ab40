import { defaultCatalogue } from '#spectrum';
import { differences } from './differences';

describe('the differences between catalogues', () => {
  it('shows a profile added at the top as that one addition', () => {
    const draft = defaultCatalogue();
    draft.profiles.unshift({ ...draft.profiles[0], id: 'constructor' });
    expect(differences(defaultCatalogue(), draft)).toEqual([
      { path: 'profiles.constructor', from: undefined, to: draft.profiles[0] },
    ]);
  });

  it('shows a change of order, which can change what is selected', () => {
    const draft = defaultCatalogue();
    draft.profiles.reverse();
    expect(differences(defaultCatalogue(), draft)).toMatchObject([{ path: 'profileOrder' }]);
  });
});

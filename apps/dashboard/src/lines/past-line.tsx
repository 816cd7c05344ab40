import { useQuery } from '@tanstack/react-query';
import { Link } from 'react-router';
import { dataOf } from '#client';
import { api } from '../api/api';
import { formatMetres } from '../language/format';
import { defineText } from '../language/language';
import { useFieldNames, useTerms } from '../language/terms';
import { AddressInput, useAddress } from '../ui/address-state';
import { Facts } from '../ui/facts';
import { Loaded } from '../ui/loaded';
import { StandingTags } from '../ui/outdated';
import { instantOf, TIME_ZONE } from '../ui/time';

const useText = defineText({ at: ['As it was at', '指定日時の状態'] });

function LineAt({ id, at }: { id: string; at: string }) {
  const terms = useTerms();
  const fields = useFieldNames();
  const query = useQuery({
    queryKey: ['past-line', id, at],
    queryFn: () => dataOf(api.GET('/v1/lines/{id}', { params: { path: { id }, query: { at } } })),
  });
  return (
    <Loaded query={query}>
      {(line) => (
        <Facts
          facts={[
            [terms.verdict, <StandingTags verdict={line.verdict} outdated={line.outdated} />],
            [
              terms.catalogue,
              <Link to={`/catalogues/${line.catalogueVersion!}`}>
                {terms.version(line.catalogueVersion!)}
              </Link>,
            ],
            [fields.assignedProfile, line.assignedProfile],
            [fields.assignedCatalogueVersion, line.assignedCatalogueVersion],
            [fields.equivalentLengthM, formatMetres(line.equivalentLengthM)],
          ]}
        />
      )}
    </Loaded>
  );
}

/** Asks for a time, and shows the line as it then was. */
export function PastLine({ id }: { id: string }) {
  const at = instantOf(useAddress()[0]('at'));
  return (
    <>
      <div className="toolbar">
        <AddressInput name="at" type="datetime-local" step={1} label={useText().at} description={TIME_ZONE} />
      </div>
      {at && <LineAt id={id} at={at} />}
    </>
  );
}

import { type CabinetName, exchangeQuery } from '../paths';

/** The parameters of a cabinet's route. */
export const paramsOf = <Query extends object>(name: CabinetName, query = {} as Query) => ({
  path: { cabinet: name.cabinet },
  query: { ...exchangeQuery(name), ...query },
});

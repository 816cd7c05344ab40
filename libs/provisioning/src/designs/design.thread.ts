import { serveComputation } from '#platform/computation';
import {
  type Catalogue,
  compileCatalogue,
  type CompiledCatalogue,
  designProfile,
  type DesignRequest,
  type DesignResult,
} from '#spectrum';

export interface DesignInput {
  base: CompiledCatalogue | Catalogue;
  range: DesignRequest;
}

export interface DesignOutput {
  result: DesignResult;
  proposed: CompiledCatalogue | null;
}

serveComputation(({ base, range }: DesignInput): DesignOutput => {
  const result = designProfile('report' in base ? base : compileCatalogue(base), range);
  return { result, proposed: result.proposal && compileCatalogue(result.proposal.catalogue) };
});

import { serveComputation } from '#platform/computation';
import { type CompiledCatalogue, diffCatalogues } from '#spectrum';

serveComputation(([from, to]: [CompiledCatalogue, CompiledCatalogue]) => diffCatalogues(from, to));

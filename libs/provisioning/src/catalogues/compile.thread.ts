import { decodeCatalogueFile } from '#plant-files';
import { serveComputation } from '#platform/computation';
import { compileCatalogue } from '#spectrum';

serveComputation((file: Uint8Array) => compileCatalogue(decodeCatalogueFile(file)));

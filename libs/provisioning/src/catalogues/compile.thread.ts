import { decodeCatalogueFile } from '#plant-files';
import { compileCatalogue } from '#spectrum';
import { serveComputation } from '../computation';

serveComputation((file: Uint8Array) => compileCatalogue(decodeCatalogueFile(file)));

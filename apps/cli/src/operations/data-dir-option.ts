import { Option } from 'commander';

export const dataDirOption = (): Option =>
  new Option(
    '--data-dir <folder>',
    "the embedded database's folder (or FTTR_DATA_DIR); unused with DATABASE_URL",
  );

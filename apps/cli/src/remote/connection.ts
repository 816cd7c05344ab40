import { ApiError, createClient, type FttrClient } from '#client';

const DEFAULT_URL = 'http://127.0.0.1:3000';

/** Runs `work` against the server in FTTR_URL, and puts a failure to reach it in plain words. */
export async function withServer(work: (client: FttrClient) => Promise<void>): Promise<void> {
  const { FTTR_URL, FTTR_TOKEN } = process.env;
  const url = FTTR_URL?.trim() ? FTTR_URL.trim() : DEFAULT_URL;
  if (!/^https?:\/\//.test(url) || !URL.canParse(url))
    throw new Error(`FTTR_URL must be a URL like ${DEFAULT_URL}`);
  if (!FTTR_TOKEN?.trim()) {
    throw new Error(
      'Set FTTR_TOKEN. The server shows a token at its first start, and "fttr token create" makes one.',
    );
  }
  try {
    await work(createClient(url, FTTR_TOKEN.trim()));
  } catch (error) {
    if (error instanceof ApiError || !(error instanceof TypeError) || !(error.cause instanceof Error))
      throw error;
    const reason = (error.cause as NodeJS.ErrnoException).code ?? error.cause.message;
    const { origin, pathname } = new URL(url);
    throw new Error(
      `Cannot reach the server at ${origin}${pathname.replace(/\/$/, '')} (${reason}). Is it running? FTTR_URL names another.`,
      { cause: error },
    );
  }
}

/** `describe` where the machine can run the block. Elsewhere it skips and says why, or fails if all is required. */
export const describeIf =
  (isPossible: boolean, whyNot: string) =>
  (title: string, tests: () => void): void => {
    if (isPossible) return describe(title, tests);
    if (process.env.FTTR_TEST_REQUIRE_ALL === '1') {
      return it(title, () => {
        throw new Error(whyNot);
      });
    }
    process.stderr.write(`Skipped "${title}": ${whyNot}.\n`);
    describe.skip(title, tests);
  };

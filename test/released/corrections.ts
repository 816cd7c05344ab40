/**
 * By release, the answers that were wrong and have been put right. Each has its place in the upgrade notes.
 * `difference` matches what the test prints, new value included; one that matches nothing fails the test.
 */
export const CORRECTIONS: Record<string, { difference: RegExp; why: string }[]> = {};

import { defineMessages } from '#messages';

export const TMF645_MESSAGES = defineMessages({
  'task-too-large': ({ maxMB }: { maxMB: number }) => `A task with its answer is at most ${maxMB} MB`,
});

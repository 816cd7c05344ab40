import type { TMF645_MESSAGES } from '#tmf645/tmf645.messages';
import type { Translations } from '../translations';

export default {
  'task-too-large': ({ maxMB }) => `タスクは回答を含めて ${maxMB} MB までです`,
} satisfies Translations<typeof TMF645_MESSAGES>;

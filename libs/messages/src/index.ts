export * from './input-error';
export * from './input.messages';
export * from './message';

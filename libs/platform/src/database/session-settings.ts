/** PostgreSQL's settings by name, each written as `SHOW` gives it. */
export type Settings = Record<string, string>;

/** What the driver, and the statements here, take for granted. A DBA may have chosen otherwise. */
export const ASSUMED: Settings = {
  DateStyle: 'ISO, MDY',
  TimeZone: 'UTC',
  IntervalStyle: 'postgres',
  // Below 1, a double loses digits on its way out.
  extra_float_digits: '1',
  standard_conforming_strings: 'on',
  // The locking here counts on a fresh snapshot for each statement.
  default_transaction_isolation: 'read committed',
};

/** A pooler keeps these for each of its clients, whichever server connection it lends. */
export const KEPT_BY_POOLERS = ['DateStyle', 'TimeZone', 'standard_conforming_strings'];

/** For work that nobody is waiting on, and that takes as long as the plant is large. */
export const PATIENT: Settings = { statement_timeout: '0', lock_timeout: '0' };

export const IN_TRANSACTIONS: Settings = {
  // A transaction stays open while a file arrives, a catalogue compiles or a design is searched for.
  idle_in_transaction_session_timeout: '0',
  transaction_timeout: '0',
  // Compiling costs more than it saves on every statement here.
  jit: 'off',
};

export const ON_DIRECT_CONNECTIONS: Settings = {
  // The pool closes what has been idle for 10 s, and never just as it is wanted again.
  idle_session_timeout: '0',
  // These free a vanished machine's locks within about a minute, so that its work can move to another.
  tcp_keepalives_idle: '20',
  tcp_keepalives_interval: '5',
  tcp_user_timeout: '60000',
};

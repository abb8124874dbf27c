export { createLogger, LOG_LEVELS, type Logger, type LogLevel } from './logger';
export { conceal, concealLatest, readSecret, rotatingSecret, withoutSecrets } from './secrets';

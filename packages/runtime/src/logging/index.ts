export { createLogger, LOG_LEVELS, type Logger, type LogLevel } from './logger';
export { concealLatest, readSecret, rotatingSecret, withoutSecrets } from './secrets';

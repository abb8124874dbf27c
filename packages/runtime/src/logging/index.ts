export { createLogger, LOG_LEVELS, type Logger, type LogLevel } from './logger';
export { conceal, readSecret, withoutSecrets } from './secrets';

export { type AccessRules, isLoopback } from './access';
export { HttpError } from './http-error';
export { createHttpServer, OPEN } from './server';

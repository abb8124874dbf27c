export { BUILT_IN_MESSAGES } from './built-in';
export { MessageFields } from './message-fields';
export type { MessageType } from './message-type';
export { ProtoFile } from './proto-file';

export { type Navigate, useView } from './use-view';
export type { View } from './view';

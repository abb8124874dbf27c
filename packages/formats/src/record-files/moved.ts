export { isObject } from '../mapping';

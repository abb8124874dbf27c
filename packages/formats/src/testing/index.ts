export { edgesOf } from './edges';

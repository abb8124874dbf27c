export { readGroups } from './read-groups';

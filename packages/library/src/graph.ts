export { toBoundedGraph } from './input';
export * from './plain-graph';

export { louvain, modularity, renumberLabels } from './modularity';

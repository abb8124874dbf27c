export { louvain, modularity } from './modularity';

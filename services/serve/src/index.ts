export { EdgesRoute } from './edges-route';
export { EmbeddedPipeline } from './embedded-pipeline';

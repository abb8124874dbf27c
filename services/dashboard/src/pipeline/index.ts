export { Pipeline, PipelineBadges } from './figures';

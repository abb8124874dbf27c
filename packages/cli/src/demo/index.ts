export { feedDemo, withDemoDefaults } from './feed';
export { demoStream } from './stream';

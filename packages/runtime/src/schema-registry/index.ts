export { SchemaRegistry, type SchemaRegistryOptions } from './schema-registry';

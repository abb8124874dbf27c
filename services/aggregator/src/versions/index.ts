export { Accuracy } from './accuracy';
export { type PackedVersion, Published, type VersionSource } from './published';
export { type BuildOptions, type MergeResult, VersionBuilder } from './version-builder';

export { encodeVersion, type Version } from './encode';
export { follow, type FollowOptions } from './follow';
export { SparsifierFollower } from './follower';
export type { OutputMessage, VersionInfo } from './message';

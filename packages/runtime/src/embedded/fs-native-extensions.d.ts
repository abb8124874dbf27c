// Held at 1.5.1, which ships no types: 1.6.0 crashes Node 20 as it loads.
declare module 'fs-native-extensions' {
  /** Takes the exclusive lock on an open file, or returns false if another holds it. */
  export function tryLock(fd: number): boolean;
}

export { DataFolder } from './data-folder';
export { type Display, DisplayFile } from './display-file';
export { EmbeddedLog, PARTITION } from './embedded-log';
export { EmbeddedStore } from './embedded-store';
export { countRecords, endOf, type Entry, type Identity, type NewEntry, prefixed, type Records } from './entry';
export { FolderHistoryStore } from './folder-history-store';
export { MemoryHistoryStore } from './memory-history-store';
export { type Answer, type BatchOutcome, Receipts } from './receipts';
export { VersionFile } from './version-file';

export type { HistoryStore, StoredRecord } from './history-store';
export type {
  DeadLetter,
  DeadLetterSink,
  EventLog,
  OutputLog,
  OutputVersion,
  PartitionHandler,
  PartitionReport,
  RecordUnpacker,
  SummaryFeed,
  SummaryListener,
  SummaryStore,
} from './ports';
export type { Service, StopStep } from './service';

export { type IngestOptions, IngestService } from './ingest-service';

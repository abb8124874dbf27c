import { InputError, messageOf } from '@cutstream/core/primitives';
import { type IngestOptions, IngestService } from '@cutstream/ingest';
import {
  type Answer,
  countRecords,
  DataFolder,
  EmbeddedLog,
  EmbeddedStore,
  endOf,
  type Entry,
  type Identity,
  type Display,
  DisplayFile,
  type NewEntry,
  Receipts,
  type Records,
  type VersionFile,
} from '@cutstream/runtime/embedded';
import { HttpError } from '@cutstream/runtime/http';
import type { Service } from '@cutstream/runtime/ports';

/** Past this many bytes of applied entries, the log is freed by a checkpoint at once. */
const MAX_HELD_BYTES = 32 << 20;
const REPLAY_AHEAD = 64;
const SAVE_CHECK_MS = 250;

export interface Submitted extends Answer {
  /** True when the Idempotency-Key had been seen, so that nothing was added. */
  duplicate: boolean;
}

/** The ingest half of `serve`: one partition, fed by requests, and durable if it has a data folder. */
export class EmbeddedPipeline {
  /** The offset after the last entry. */
  nextOffset: number;
  private readonly displayFile: DisplayFile;
  private readonly log: EmbeddedLog;
  private readonly ingest: IngestService;
  /** Submissions under way, by key. */
  private readonly pending = new Map<string, Promise<unknown>>();
  /** Why the last entry could not be stored. */
  private refusal?: string;
  private stopped = false;
  private saver?: NodeJS.Timeout;

  private constructor(
    private readonly service: Service,
    readonly options: IngestOptions,
    readonly store: EmbeddedStore,
    private readonly receipts: Receipts,
    private readonly folder?: DataFolder,
  ) {
    this.nextOffset = folder?.parts.journal.nextOffset ?? 0;
    this.displayFile = folder?.parts.display ?? new DisplayFile();
    this.log = new EmbeddedLog(this.nextOffset);
    this.ingest = new IngestService({
      log: this.log,
      store,
      // Without a folder, the answer to the request is the only record of its rejected lines.
      deadLetters: folder?.parts.deadLetters ?? { write: () => Promise.resolve() },
      registry: service.registry,
      logger: service.logger,
      options: { ...options, workers: 1 },
      arrivalOf: (batch) => batch.timestamps.at(0) ?? Date.now(),
      onApplied: (outcome) => receipts.record(outcome),
    });
  }

  static async open(service: Service, options: IngestOptions, dataDir?: string): Promise<EmbeddedPipeline> {
    if (dataDir === undefined) return new EmbeddedPipeline(service, options, new EmbeddedStore(), new Receipts());
    const [folder, { frames, receipts }] = await DataFolder.open(dataDir, options, service.logger);
    return new EmbeddedPipeline(service, options, new EmbeddedStore(frames), new Receipts(receipts), folder);
  }

  /** Where version numbers are kept, if anywhere. */
  get versions(): VersionFile | undefined {
    return this.folder?.parts.versions;
  }

  get display(): Display {
    return this.displayFile.display;
  }

  async addDisplay(display: Display): Promise<void> {
    await this.displayFile.add(display).catch((error: unknown) => {
      throw new HttpError(507, `cannot write to the data folder: ${messageOf(error)}; nothing was added`);
    });
  }

  /** Restores the checkpoint and replays the log. */
  async start(): Promise<void> {
    const { folder, store, receipts } = this;
    const isNew = store.frames.length === 0;
    await this.ingest.start(this.service.fail).catch((error: unknown) => {
      throw folder && error instanceof InputError ? folder.unreadable(error) : error;
    });
    if (folder) await this.replay(folder);
    await this.ingest.checkpoint();
    if (!folder) return;
    // The first checkpoint holds the settings that the log is to be replayed under.
    if (isNew) await folder.save(store.frames, receipts);
    this.saver = setInterval(() => void folder.saveIfDue(store.frames, receipts), SAVE_CHECK_MS);
  }

  async stop(): Promise<void> {
    this.stopped = true;
    clearInterval(this.saver);
    await this.ingest.stop();
    if (this.store.frames.length > 0) await this.folder?.trySave(this.store.frames, this.receipts);
    await this.folder?.close();
  }

  /** What an operator should know. */
  warnings(): string[] {
    return [this.refusal, this.folder?.failure, this.ingest.notReadyReason()].filter(
      (warning) => warning !== undefined,
    );
  }

  /** Resolves once the records are durable and applied. If it rejects, none of them counts. */
  async submit(records: Records, identity?: Identity): Promise<Submitted> {
    if (!identity) return this.add(records);
    const { key, digest, query } = identity;
    while (this.pending.has(key)) await this.pending.get(key);
    const earlier = this.receipts.find(key);
    if (earlier && earlier.identity?.digest !== digest) {
      throw new HttpError(422, 'this Idempotency-Key was used with another body; nothing was added');
    }
    if (earlier && (earlier.identity?.query ?? query) !== query) {
      throw new HttpError(422, 'this Idempotency-Key was used with another query or content type; nothing was added');
    }
    if (earlier) return { ...earlier, rejections: [], duplicate: true };
    const submitted = this.add(records, identity).finally(() => this.pending.delete(key));
    this.pending.set(
      key,
      submitted.catch(() => undefined),
    );
    return submitted;
  }

  /** Hands what has been applied to the aggregator, without waiting for the checkpoint interval. */
  checkpoint(): Promise<void> {
    return this.ingest.checkpoint();
  }

  private async add(records: Records, identity?: Identity): Promise<Submitted> {
    const count = await countRecords(records);
    if (count === 0)
      return { offset: 0, nextOffset: 0, through: 0, accepted: 0, rejected: 0, rejections: [], duplicate: false };
    const entry = await this.append({ ...records, count, arrival: Date.now(), identity });
    return { ...(await this.apply(entry)), duplicate: false };
  }

  private async append(entry: NewEntry): Promise<Entry> {
    if (this.stopped) throw new HttpError(503, 'the service is stopping; nothing was added');
    if (!this.folder) return { ...entry, offset: (this.nextOffset += entry.count) - entry.count };
    try {
      const stored = await this.folder.append(entry);
      this.nextOffset = endOf(stored);
      this.refusal = undefined;
      return stored;
    } catch (error) {
      const refusal = `cannot write to the data folder: ${messageOf(error)}`;
      if (refusal !== this.refusal) this.service.logger.error({ folder: this.folder.parts.path }, refusal);
      this.refusal = refusal;
      throw new HttpError(507, `${refusal}; nothing was added`);
    }
  }

  private async apply(entry: Entry): Promise<Answer> {
    const answer = this.receipts.track(entry);
    this.log.push(entry);
    await answer;
    if (this.log.heldBytes > MAX_HELD_BYTES) await this.checkpoint();
    return answer;
  }

  private async replay({ parts: { journal } }: DataFolder): Promise<void> {
    const answers: Promise<Answer>[] = [];
    for await (const entry of journal.replay()) {
      answers.push(this.apply(entry));
      if (answers.length === REPLAY_AHEAD || this.log.heldBytes > MAX_HELD_BYTES) await Promise.all(answers.splice(0));
    }
    await Promise.all(answers);
  }
}

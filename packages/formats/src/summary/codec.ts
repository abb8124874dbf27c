import { RESTORE_ONLY, type Sections, type Summary, type SummaryHeader } from '@cutstream/core/partition';
import { resized } from '@cutstream/core/primitives';
import { changedRuns, RUN_HEADER } from './changed-runs';
import { CorruptDataError, type Format, MAX_SEALED_BYTES, open, seal } from './envelope';
import type { Frame } from './frame';

/** Version 2 adds roll-ups and panes kept for the history. A summary of version 1 is one with neither. */
const FORMAT: Format = { name: 'summary', magic: 'CUTS', version: 2 };

/** A new base is written after this many patches, or once they outweigh it, so that a restore stays short. */
const MAX_PATCHES = 1000;

/** The body holds each section's runs in turn: a start (u32), a length (u32), and that many bytes. */
interface Metadata {
  header: SummaryHeader;
  sequence: number;
  /** The checksum of the frame that a patch follows. */
  follows?: number;
  /** Every section of the summary; one that is not listed has gone. */
  sections: [name: string, length: number, runs: number][];
}

/** A section's bytes, in a buffer with room to grow. */
function withLength(held: Uint8Array | undefined, length: number): Uint8Array {
  if (!held) return new Uint8Array(length);
  const room = held.buffer.byteLength;
  if (length <= room && length >= room / 2) return new Uint8Array(held.buffer, 0, length);
  return resized(held, Math.max(length, Math.min(MAX_SEALED_BYTES, Math.ceil(1.2 * length)))).subarray(0, length);
}

function wholeRuns(bytes: Uint8Array): number[] {
  return bytes.length > 0 ? [0, bytes.length] : [];
}

function sizeOf(runsBySection: number[][]): number {
  let size = 0;
  for (const runs of runsBySection) for (let i = 0; i < runs.length; i += 2) size += RUN_HEADER + runs[i + 1] - runs[i];
  return size;
}

function encode({ header, sections }: Summary, runs: number[][], sequence: number, follows?: number): Buffer {
  const entries = Object.entries(sections);
  const metadata: Metadata = {
    header,
    sequence,
    follows,
    sections: entries.map(([name, bytes], index) => [name, bytes.length, runs[index].length / 2]),
  };
  return seal(FORMAT, metadata, sizeOf(runs), (body) => {
    let at = 0;
    entries.forEach(([, bytes], index) => {
      for (let i = 0; i < runs[index].length; i += 2) {
        const run = bytes.subarray(runs[index][i], runs[index][i + 1]);
        at = body.writeUInt32LE(run.length, body.writeUInt32LE(runs[index][i], at));
        body.set(run, at);
        at += run.length;
      }
    });
  });
}

export function encodeSummary(summary: Summary): Uint8Array {
  return encode(summary, Object.values(summary.sections).map(wholeRuns), 0);
}

export function decodeSummary(bytes: Uint8Array): Summary {
  const replica = new SummaryReplica();
  replica.apply({ bytes });
  return replica.summary();
}

/** Rebuilds one partition's summary from its frames. */
export class SummaryReplica {
  private current?: Summary;
  private checksum?: number;

  /** Without `restorable`, the sections that only a restore needs are not kept. */
  constructor(private readonly options = { restorable: true }) {}

  /** A frame that is refused changes nothing. */
  apply({ bytes }: Pick<Frame, 'bytes'>): void {
    const { metadata, body, checksum } = open<Metadata>(FORMAT, bytes);
    if (metadata.sequence > 0 && metadata.follows !== this.checksum) {
      throw new CorruptDataError(
        `the summary of partition ${metadata.header.partition} is corrupt: the frame before patch ${metadata.sequence} is missing`,
      );
    }
    const sections: Sections = {};
    let at = 0;
    for (const [name, length, runs] of metadata.sections) {
      const isWanted = this.options.restorable || !name.startsWith(RESTORE_ONLY);
      if (isWanted) sections[name] = withLength(this.current?.sections[name], length);
      for (let run = 0; run < runs; run++) {
        const end = at + RUN_HEADER + body.readUInt32LE(at + 4);
        if (isWanted) sections[name].set(body.subarray(at + RUN_HEADER, end), body.readUInt32LE(at));
        at = end;
      }
    }
    this.current = { header: metadata.header, sections };
    this.checksum = checksum;
  }

  /** The sections are views of the replica's memory, good until the next frame. */
  summary(): Summary {
    if (!this.current) throw new Error('no frame has been applied');
    return this.current;
  }
}

/** Turns one partition's successive summaries into frames. It keeps a copy of the last, to find what changed. */
export class FrameEncoder {
  private previous: Sections = {};
  private checksum?: number;
  private sequence = 0;
  private patchBytes = 0;

  next(summary: Summary, forceBase = false): Frame {
    const entries = Object.entries(summary.sections);
    const changes = entries.map(([name, bytes]) =>
      name in this.previous ? changedRuns(this.previous[name], bytes) : wholeRuns(bytes),
    );
    const whole = entries.map(([, bytes]) => wholeRuns(bytes));
    const isBase =
      forceBase ||
      this.checksum === undefined ||
      this.sequence >= MAX_PATCHES ||
      this.patchBytes + sizeOf(changes) >= sizeOf(whole);
    this.sequence = isBase ? 0 : this.sequence + 1;
    const bytes = isBase ? encode(summary, whole, 0) : encode(summary, changes, this.sequence, this.checksum);
    this.patchBytes = isBase ? 0 : this.patchBytes + bytes.length;
    this.checksum = bytes.readUInt32LE(bytes.length - 4);
    this.remember(entries, changes);
    return {
      partition: summary.header.partition,
      sequence: this.sequence,
      nextOffset: summary.header.nextOffset,
      bytes,
    };
  }

  private remember(entries: [string, Uint8Array][], changes: number[][]): void {
    const copies = entries.map(([name, bytes], index): [string, Uint8Array] => {
      const copy = withLength(this.previous[name], bytes.length);
      const runs = changes[index].length > bytes.length / 256 ? wholeRuns(bytes) : changes[index];
      for (let i = 0; i < runs.length; i += 2) copy.set(bytes.subarray(runs[i], runs[i + 1]), runs[i]);
      return [name, copy];
    });
    this.previous = Object.fromEntries(copies);
  }
}

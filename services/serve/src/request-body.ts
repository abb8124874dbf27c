import type { IncomingMessage } from 'node:http';
import type { Readable } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { InputError } from '@cutstream/core/primitives';
import { HttpError } from '@cutstream/runtime/http';

const MIB = 1 << 20;

/** Each request counts for a little, so that their number is bounded too. */
const REQUEST_BYTES = 32 << 10;

/** A client that stops sending must not keep its share. */
const STALL_MS = 30_000;

const isGzip = (bytes: Uint8Array): boolean => bytes[0] === 0x1f && bytes[1] === 0x8b;

/** The memory that request bodies share: room for two of the largest, or for one both zipped and unzipped. */
export class BodyBudget {
  usedBytes = 0;
  readonly maxBodyBytes: number;
  readonly totalBytes: number;

  constructor(private readonly maxBodyMib: number) {
    this.maxBodyBytes = maxBodyMib * MIB;
    this.totalBytes = 2 * (this.maxBodyBytes + REQUEST_BYTES);
  }

  checkSize(what: string, bytes: number): void {
    if (bytes <= this.maxBodyBytes) return;
    throw new HttpError(413, `${what} is over the limit of ${this.maxBodyMib} MiB; send it in parts`);
  }

  checkRoom(bytes: number): void {
    if (this.usedBytes + bytes <= this.totalBytes) return;
    throw new HttpError(429, 'too much input is waiting to be applied; nothing was added, so send this again shortly');
  }
}

/** Reads one request's body within the budget. `release` gives its share back. */
export class BodyReader {
  private heldBytes = 0;

  constructor(private readonly budget: BodyBudget) {}

  /** The body, unzipped if it is gzip. */
  async read(request: IncomingMessage): Promise<Buffer> {
    const declared = Number(request.headers['content-length'] ?? 0);
    const encoding = request.headers['content-encoding'] ?? 'identity';
    if (!/^(identity|gzip)$/i.test(encoding)) throw new HttpError(415, `cannot undo ${encoding}; use gzip or nothing`);
    this.budget.checkSize('the body', declared);
    this.budget.checkRoom(declared);
    this.hold(REQUEST_BYTES);
    const body = await this.collect(request, 'the body', declared);
    return isGzip(body) ? this.unzip(body) : body;
  }

  release(): void {
    this.budget.usedBytes -= this.heldBytes;
    this.heldBytes = 0;
  }

  private hold(bytes: number): void {
    this.budget.checkRoom(bytes);
    this.budget.usedBytes += bytes;
    this.heldBytes += bytes;
  }

  private async unzip(zipped: Buffer): Promise<Buffer> {
    const gunzip = createGunzip({ chunkSize: MIB / 4 }).end(zipped);
    const body = await this.collect(gunzip, 'the unzipped body', 4 * zipped.length).finally(() => gunzip.destroy());
    if (isGzip(body)) throw new InputError('the body is gzipped twice; send it gzipped once');
    return body;
  }

  /** On a refusal the stream is left open, so that the client can still be answered. */
  private collect(stream: Readable, what: string, expectedBytes: number): Promise<Buffer> {
    return new Promise((resolve, reject) => {
      // Pages that are never written cost no memory, so a client gains nothing by declaring more than it sends.
      const allocate = (bytes: number): Buffer => Buffer.allocUnsafeSlow(Math.min(bytes, this.budget.maxBodyBytes));
      let body = allocate(expectedBytes);
      let size = 0;
      const stall = setTimeout(() => end(new HttpError(408, `${what} stopped arriving`)), STALL_MS);
      const take = (chunk: Buffer): void => {
        try {
          this.budget.checkSize(what, size + chunk.length);
          this.hold(chunk.length);
          if (size + chunk.length > body.length) {
            const larger = allocate(4 * (size + chunk.length));
            body.copy(larger, 0, 0, size);
            body = larger;
          }
          size += chunk.copy(body, size);
          stall.refresh();
        } catch (error) {
          end(error as Error);
        }
      };
      const end = (error?: Error): void => {
        clearTimeout(stall);
        stream.off('data', take);
        if (error) reject(error);
        else resolve(body.subarray(0, size));
        body = Buffer.alloc(0);
      };
      stream.on('data', take).on('end', end);
      stream.on('error', (error) => end(new InputError(`${what} is incomplete or damaged: ${error.message}`)));
    });
  }
}

import type { IncomingMessage } from 'node:http';
import type { Readable } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { InputError } from '@cutstream/core/errors';
import { HttpError } from '@cutstream/runtime/http-error';

const MIB = 1 << 20;

/** The largest body, both as sent and once unzipped. */
export const MAX_BODY_BYTES = 128 * MIB;

/** What all requests under way may hold together. Each counts for a little, so their number is bounded too. */
const BUDGET_BYTES = 256 * MIB;
const REQUEST_BYTES = 32 << 10;

/** A client that stops sending must not keep its share. */
const STALL_MS = 30_000;

export const isGzip = (bytes: Uint8Array): boolean => bytes[0] === 0x1f && bytes[1] === 0x8b;

function tooLarge(what: string): HttpError {
  return new HttpError(413, `${what} is over the limit of ${MAX_BODY_BYTES / MIB} MiB; send it in parts`);
}

/** The memory that request bodies share. */
export class BodyBudget {
  usedBytes = 0;

  check(bytes: number): void {
    if (this.usedBytes + bytes <= BUDGET_BYTES) return;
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
    if (declared > MAX_BODY_BYTES) throw tooLarge('the body');
    this.budget.check(declared);
    this.hold(REQUEST_BYTES);
    const body = await this.collect(request, 'the body', declared);
    return isGzip(body) ? this.unzip(body) : body;
  }

  release(): void {
    this.budget.usedBytes -= this.heldBytes;
    this.heldBytes = 0;
  }

  private hold(bytes: number): void {
    this.budget.check(bytes);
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
      let body = Buffer.allocUnsafeSlow(Math.min(expectedBytes, MAX_BODY_BYTES));
      let size = 0;
      const stall = setTimeout(() => end(new HttpError(408, `${what} stopped arriving`)), STALL_MS);
      const take = (chunk: Buffer): void => {
        try {
          if (size + chunk.length > MAX_BODY_BYTES) throw tooLarge(what);
          this.hold(chunk.length);
          if (size + chunk.length > body.length) body = grown(body.subarray(0, size), size + chunk.length);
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

function grown(bytes: Buffer, needed: number): Buffer<ArrayBuffer> {
  const larger = Buffer.allocUnsafeSlow(Math.min(4 * needed, MAX_BODY_BYTES));
  bytes.copy(larger);
  return larger;
}

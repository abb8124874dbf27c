import { InputError } from '@cutstream/core/primitives';

/** The same complaint about a checkpoint, followed by what an operator can do. */
export function withWayOut({ message }: InputError): InputError {
  return new InputError(
    `${message.replace(/\.$/, '')}. To drop that checkpoint and read the partition again from its oldest record, ` +
      'start ingest once with --on-bad-checkpoint rebuild; to start over, use a new --name',
  );
}

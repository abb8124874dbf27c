import { afterLineEnd, formatCount, lineEnd, LineError } from '../source';

/** The longest line among those that tell a table's layout. */
const MAX_ROW_BYTES = 1 << 20;

/** The start of a table up to its first line that is too long to learn anything from, which may not be the first. */
export function samplableRows(head: Buffer): Buffer {
  for (let at = 0, line = 1; at < head.length; line++) {
    const end = lineEnd(head, at);
    if (end - at > MAX_ROW_BYTES) {
      if (line > 2) return head.subarray(0, at);
      const size = `${end === head.length ? 'at least ' : ''}${formatCount(end - at)} bytes`;
      throw new LineError(
        line,
        `the line has ${size}, and the limit for a table's first rows is 1 MiB. Write one edge a line`,
        { code: 'LIMIT_EXCEEDED' },
      );
    }
    at = afterLineEnd(head, end);
  }
  return head;
}

/** Output that is meant for people, whose columns run into each other. */
export function refuseOtherFormats(head: Buffer): void {
  const first = head.toString('latin1', 0, Math.min(lineEnd(head, 0), 1000));
  if (/ Src IP Addr(:Port)? +Dst IP Addr/.test(first)) {
    throw new LineError(
      1,
      "this is nfdump's text output, which shortens addresses and rounds bytes. Write it with nfdump -o csv",
    );
  }
  if (/ Flgs +Proto +SrcAddr /.test(first) && !first.includes(',')) {
    throw new LineError(
      1,
      "this is Argus's text output, whose columns may be blank or run together. Write it with ra -c ,",
    );
  }
}

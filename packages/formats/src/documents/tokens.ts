import { type Chunks, textPieces, tooLong } from '../source';

const MAX_TOKEN_LENGTH = 1 << 22;

/**
 * Hands over each token of a text, and pauses after each piece. Returns the number of the last line.
 *
 * The sticky `lexeme` must match at every place, also where the text ends inside a token. Its first group is the
 * token, which blanks and comments lack.
 */
export async function* eachToken(
  text: Chunks,
  lexeme: RegExp,
  take: (token: string, line: number) => void,
): AsyncGenerator<void, number> {
  let line = 1;
  let rest = '';
  const scan = (isLast: boolean): void => {
    let at = 0;
    for (let lineEnd = rest.indexOf('\n'); at < rest.length;) {
      lexeme.lastIndex = at;
      const token = lexeme.exec(rest)![1] as string | undefined;
      const end = lexeme.lastIndex;
      if (end - at > MAX_TOKEN_LENGTH) throw tooLong('a name, value or comment', line, MAX_TOKEN_LENGTH);
      // The next piece may go on with it.
      if (end === rest.length && !isLast) break;
      if (token !== undefined) take(token, line);
      for (at = end; lineEnd >= 0 && lineEnd < at; line++) lineEnd = rest.indexOf('\n', lineEnd + 1);
    }
    rest = rest.slice(at);
  };
  for await (const piece of textPieces(text)) {
    rest += piece;
    scan(false);
    yield;
  }
  scan(true);
  return line;
}

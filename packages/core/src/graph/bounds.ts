import type { ErrorBound, Guarantee } from './named-graph';

/** What two figures rest on together. A theorem and a certificate promise different things, so a mix is neither. */
function jointGuarantee(first: Guarantee, second: Guarantee): Guarantee {
  if (first === 'exact') return second;
  return second === 'exact' || first === second ? first : 'estimated';
}

/** The bound of a sparsifier of a sparsifier: (1 + a)(1 + b) − 1, which covers (1 − a)(1 − b) too. */
export function composedBound(first: ErrorBound, second: ErrorBound): ErrorBound {
  const error = first.error + second.error + first.error * second.error;
  return { error, guarantee: jointGuarantee(first.guarantee, second.guarantee) };
}

/** The bound of the sum of two sparsifiers. */
export function summedBound(first: ErrorBound, second: ErrorBound): ErrorBound {
  return { error: Math.max(first.error, second.error), guarantee: jointGuarantee(first.guarantee, second.guarantee) };
}

/** Beyond this the output is the whole merged sample, and sampling harder gains nothing. */
const MAX_TIGHTNESS = 4;

/** Below 1, a tightness t lets each vertex use 1 / t − 1 times the variance that the plain rates assume. */
const MAX_ALLOWANCE = 1.5;
export const FIRST_ALLOWANCE = 1;
const MIN_ALLOWANCE = 0.1;

/** A change aims at this share of the target, so that the next version does not fail by chance. */
const AIM = 0.92;

/** Every change alters many edges, so the rates are loosened only below this share of the target. */
const LOOSEN_BELOW = 0.83;

/** Above 1, one step loosens by this factor. */
const LOOSEN_FACTOR = 1.25;

/** After a failure, this many checks must find room before the rates are loosened. It doubles with each failure. */
const FIRST_PATIENCE = 4;
const MAX_PATIENCE = 256;

/** How much harder, or below 1 how much less hard, the aggregator samples than the plain rates ask. */
export class Tightness {
  value = 1;
  private patience = 0;
  private checksWithRoom = 0;

  /** `share` is the error over the target, found at tightness `foundAt`. Returns whether the value changed. */
  adjust(share: number, foundAt: number, mayLoosen: boolean): boolean {
    if (foundAt !== this.value) return false;
    if (share > 1) {
      this.value = tightened(foundAt, share);
      this.patience = Math.min(MAX_PATIENCE, Math.max(FIRST_PATIENCE, 2 * this.patience));
      this.checksWithRoom = 0;
    } else if (mayLoosen) {
      this.checksWithRoom = share < (foundAt === 1 ? AIM : LOOSEN_BELOW) ? this.checksWithRoom + 1 : 0;
      if (this.checksWithRoom > this.patience) {
        this.value = loosened(foundAt, share);
        this.checksWithRoom = 0;
      }
    }
    return this.value !== foundAt;
  }
}

/** The error goes with the square root of the variance. */
function tightened(tightness: number, share: number): number {
  if (tightness >= 1) return Math.min(MAX_TIGHTNESS, tightness * (share / AIM) ** 2);
  const allowance = (1 / tightness - 1) * (AIM / share) ** 2;
  return allowance < MIN_ALLOWANCE ? 1 : 1 / (1 + allowance);
}

function loosened(tightness: number, share: number): number {
  if (tightness > 1) return Math.max(1, tightness / LOOSEN_FACTOR);
  if (tightness === 1) return 1 / (1 + FIRST_ALLOWANCE);
  const allowance = (1 / tightness - 1) * Math.min(2, (AIM / share) ** 2);
  return 1 / (1 + Math.min(MAX_ALLOWANCE, allowance));
}

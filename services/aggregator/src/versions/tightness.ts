/** Beyond this the output is the whole merged sample, and sampling harder gains nothing. */
const MAX_TIGHTNESS = 4;

/** Tightening aims at this share of the target, so that the next version does not fail by chance. */
const AIM = 0.9;

/** Below this share of the target, an earlier tightening is eased. */
const RELAX_BELOW = 0.7;
const RELAX_FACTOR = 1.25;

/** The factor by which the aggregator samples harder than the target error alone would ask. */
export class Tightness {
  value = 1;

  /** `share` is the error over the target, found at tightness `foundAt`. Returns whether the value rose. */
  adjust(share: number, foundAt: number, mayRelax: boolean): boolean {
    if (foundAt !== this.value) return false;
    // The error falls with the square root of the number of sampled edges.
    if (share > 1) this.value = Math.min(MAX_TIGHTNESS, this.value * (share / AIM) ** 2);
    else if (mayRelax && share < RELAX_BELOW) this.value = Math.max(1, this.value / RELAX_FACTOR);
    return this.value > foundAt;
  }
}

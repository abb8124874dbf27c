// These are empirical. They decide how small the result is and how soon it comes, and never whether it is certified.

/** Exact weights are worth more than a saving below this share of the edges, or below this many. */
export const SAVING = { share: 0.05, edges: 100 };

/** How far a certificate's bound lies above a quick evaluation. */
export const EVALUATION_MARGIN = 1.02;

/** Effort is counted in edges visited and never in time, so that it does not depend on the machine. */
export const EFFORT = {
  work: 3e7,
  /** What a round spends on a kept edge and on a vertex, where an edge of the whole graph costs 1. */
  perKeptEdge: 6,
  perVertex: 30,
  /** Fewer rounds cannot correct the first draw, and more gain next to nothing. */
  minRounds: 10,
  maxRounds: 80,
};

/** The first candidate's error may be this many times the aim, since tuning and growth make up for it. */
export const HEADROOM = { base: 1.06, perRound: 0.004 };

export const FIRST_DRAW = {
  /** At an error of 1 a sample may fall apart, and its spectrum says nothing. */
  maxError: 0.9,
  /** Under this ratio of measured to wanted error the draw has too many edges, and dropping is slower than adding. */
  minRatio: 0.88,
  /** Up to this ratio the excess is a few bad modes, which tuning mends more cheaply than a new draw. */
  maxRatio: 2.5,
  /** One evaluation is noisy, so the density moves by at most this factor from one try to the next. */
  maxStep: 2,
  tries: 4,
};

export const GROWTH = {
  /** Tuning alone makes up this share of the first candidate's shortfall, so that share needs no edges. */
  tuningShare: 1 / 2,
  /** No round adds more than this many times an even share of that gain, so one bad probe cannot bloat the sample. */
  maxPace: 6,
  /** Growth is spread over this share of the rounds, so that the last edges have time to settle. */
  growingShare: 0.8,
  /** It is never spread over fewer rounds than this, which keeps the last steps small. */
  minRounds: 3,
  /** The probes' estimate reads low by about this factor, until the factor is measured. */
  errorPerEstimate: 1.08,
  /** A larger measured factor comes from a lone bad mode, which more edges would not mend. */
  maxErrorPerEstimate: 1.3,
  /** It is measured when this share of the rounds is left: late enough to hold, and early enough to act on. */
  measuredAt: 1 / 3,
  /** For the progress bar, which must leave room for the checks after tuning. */
  workPerRound: 1.2,
};

export const TRIM = {
  /** An error under this share of the aim leaves enough to spare for a trim. */
  spare: 0.93,
  /** A trim takes this share of what seems spare, so that it seldom goes too far. */
  caution: 0.7,
  /** The estimate of what is spare holds only for moderate changes in size. */
  maxShare: 0.5,
  /** A trim is spread over this share of the tuning rounds, so that the weights can follow. */
  roundShare: 1 / 5,
  tries: 3,
};

export const REPAIR = {
  tries: 8,
  rounds: 3,
  /** Each try adds at least this share more than the one before, so that a near miss cannot repeat for ever. */
  minGrowth: 0.005,
  /** A larger miss is a few bad modes, which the tuning rounds mend with few edges. */
  maxGrowth: 0.15,
  /** When repairs fail, the sample is drawn anew, each time at this many times the density. */
  redraws: 8,
  redrawDensity: 2,
};

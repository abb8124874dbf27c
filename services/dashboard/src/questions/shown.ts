import type { Period } from '@cutstream/formats/page';
import type { WeightFormat } from '../format';
import type { Overview, Term } from '../model';
import type { Snapshot } from '../server';
import type { Theme } from '../theme';
import type { Navigate, View } from '../view';

export interface PageProps {
  snapshot: Snapshot;
  theme: Theme;
  view: View;
  navigate: Navigate;
}

/** What every question's card is given. */
export interface Shown extends PageProps {
  format: WeightFormat;
  /** Changes whenever the server may answer otherwise about the window on screen. */
  version: string;
  /** The window on screen. */
  period: Period;
  /** A new object each time that the model takes in a version; unset until the first. */
  overview?: Overview;
  /** Makes a side, or the link between two, the subject of the group's card. */
  ask: (side: Term[], other?: Term[]) => void;
}

/** A weight of the window on screen: as a rate under a window, and otherwise as it is. */
export function briefly({ format, period }: Pick<Shown, 'format' | 'period'>, weight: number): string {
  return period.seconds ? format.briefRate(weight / period.seconds) : format.brief(weight);
}

export function withUnit({ format, period }: Pick<Shown, 'format' | 'period'>, weight: number): string {
  return period.seconds ? format.rate(weight / period.seconds) : format.weight(weight);
}

/** Makes the weights of different windows comparable, one that is still filling included. */
export function perSecond(weight: number, { seconds = 1 }: Pick<Period, 'seconds'>): number {
  return weight / seconds;
}

/** Changes when a window is stored or dropped. */
export function storedKey({ log, history: { points } }: Snapshot): string {
  return `${log.startedAt} ${points.length} ${points.at(-1)?.time}`;
}

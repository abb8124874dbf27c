import { useEffect, useMemo, useState } from 'preact/hooks';

/** The style sheet's colours, for what is drawn on a canvas. */
export interface Theme {
  dark: boolean;
  surface: string;
  text: string;
  muted: string;
  line: string;
  accent: string;
  bad: string;
  weak: string;
  /** −1 gives grey. */
  series: (index: number) => string;
}

const STORED_CHOICE = 'cutstream-theme';
const SERIES_COLOURS = 12;
const systemIsDark = matchMedia('(prefers-color-scheme: dark)');

/** Follows the system until the user chooses. */
export function useTheme(): [Theme, toggle: () => void] {
  const [system, setSystem] = useState(systemIsDark.matches);
  const [choice, setChoice] = useState(() => localStorage.getItem(STORED_CHOICE));
  useEffect(() => systemIsDark.addEventListener('change', ({ matches }) => setSystem(matches)), []);
  const dark = choice === null ? system : choice === 'dark';
  const toggle = (): void => {
    const next = dark ? 'light' : 'dark';
    localStorage.setItem(STORED_CHOICE, next);
    setChoice(next);
  };
  return [useMemo(() => applyTheme(dark), [dark]), toggle];
}

function applyTheme(dark: boolean): Theme {
  document.documentElement.dataset.theme = dark ? 'dark' : 'light';
  const style = getComputedStyle(document.documentElement);
  // The minifier shortens colours such as #ffffff, and `blend` needs all six digits.
  const colour = (name: string): string => style.getPropertyValue(`--${name}`).replace(/^#(.)(.)(.)$/, '#$1$1$2$2$3$3');
  const series = Array.from({ length: SERIES_COLOURS }, (_, index) => colour(`series-${index}`));
  const grey = colour('grey');
  return {
    dark,
    surface: colour('surface'),
    text: colour('text'),
    muted: colour('muted'),
    line: colour('line'),
    accent: colour('accent'),
    bad: colour('bad'),
    weak: colour('weak'),
    series: (index) => (index < 0 ? grey : series[index % SERIES_COLOURS]),
  };
}

/** `colour` laid over `background` with the given opacity; both are #rrggbb. */
export function blend(colour: string, background: string, opacity: number): string {
  const channel = (hex: string, at: number): number => parseInt(hex.slice(at, at + 2), 16);
  const mixed = [1, 3, 5].map((at) => opacity * channel(colour, at) + (1 - opacity) * channel(background, at));
  return `#${mixed.map((value) => Math.round(value).toString(16).padStart(2, '0')).join('')}`;
}

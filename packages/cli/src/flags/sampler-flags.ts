import { InputError } from '@cutstream/core/primitives';
import {
  checkSettings,
  DEFAULT_SETTINGS,
  MAX_PANES,
  MAX_ROLL_UP,
  MIN_ROLL_UP,
  type SamplerSettings,
  type WindowSettings,
} from '@cutstream/core/settings';
import { type Command, Option } from 'commander';
import { formatDuration, integerIn, parseDuration, parseEpsilon } from './values';
import { watchedCuts } from './watched-cuts';

export interface SamplerFlags extends Pick<
  SamplerSettings,
  'epsilon' | 'seed' | 'mode' | 'method' | 'maxEdges' | 'rollUp'
> {
  window?: number;
  slide?: number;
  watch?: string[];
  watchFile?: string;
}

const DEFAULT_PANES = 24;
const ROUND_SLIDES = '1d 12h 6h 3h 1h 30m 15m 10m 5m 1m 30s 15s 10s 5s 1s 500ms 100ms 10ms 1ms'.split(' ');

export function addSamplerFlags(command: Command): Command {
  const { epsilon, seed, mode, method } = DEFAULT_SETTINGS;
  return command
    .optionsGroup('Sampling:')
    .option('--epsilon <error>', 'relative error allowed on any cut', parseEpsilon, epsilon)
    .option('--max-edges <count>', 'publish the most accurate graph within this size, whatever epsilon', integerIn(1))
    .option(
      '--roll-up <vertices>',
      'keep at most this many vertices, in fixed memory: light hosts fold into their networks',
      integerIn(MIN_ROLL_UP, MAX_ROLL_UP),
    )
    .option('--seed <number>', 'seed of every random choice', integerIn(0, 2 ** 32 - 1), seed)
    .addOption(
      new Option('--mode <mode>', 'flow: weights add up; topology: edges are set and deleted')
        .choices(['flow', 'topology'])
        .default(mode),
    )
    .option('--window <duration>', 'cover only the last period, such as 15m, 24h or 7d', parseDuration)
    .option('--slide <duration>', 'step that the window moves by (default: about 1/24 of it)', parseDuration)
    .addOption(
      new Option('--method <method>', 'estimate that edges are sampled by')
        .choices(['connectivity', 'strength'])
        .default(method),
    )
    .option(
      '--watch <name=members>',
      'watch the cut around a group of ids, prefixes and networks, such as eu=gw1,eu-*,10.1.0.0/16; ' +
        'repeat the flag or split by ";"',
      (text, earlier: string[] = []) => [...earlier, ...text.split(';').filter((cut) => cut.trim() !== '')],
    )
    .option('--watch-file <file>', 'JSON list of watched cuts, each {name, ids, prefixes, cidrs}');
}

export function settingsFromFlags(flags: SamplerFlags): SamplerSettings {
  const { epsilon, seed, mode, method, maxEdges, rollUp } = flags;
  const watch = watchedCuts(flags.watch, flags.watchFile);
  const settings = { epsilon, seed, mode, method, maxEdges, rollUp, window: windowSettings(flags), watch };
  checkSettings(settings);
  return settings;
}

function windowSettings({ window: length, slide, mode }: SamplerFlags): WindowSettings | undefined {
  if (length === undefined) {
    if (slide !== undefined) throw new InputError('--slide needs --window');
    return undefined;
  }
  if (mode === 'topology') {
    throw new InputError('--window needs --mode flow: in topology mode an edge stays until it is deleted');
  }
  slide ??= defaultSlide(length);
  const given = `--window ${formatDuration(length)} with --slide ${formatDuration(slide)}`;
  if (length % slide !== 0) throw new InputError(`${given}: the window must be a whole number of slides`);
  if (length / slide > MAX_PANES) throw new InputError(`${given} makes over ${MAX_PANES} panes; use a longer slide`);
  return { length, slide };
}

/** The longest round step that cuts the window into enough whole panes. */
function defaultSlide(length: number): number {
  const fitting = ROUND_SLIDES.map(parseDuration).filter((slide) => length % slide === 0);
  const fine = fitting.find((slide) => length / slide >= DEFAULT_PANES);
  return fine ?? 1;
}

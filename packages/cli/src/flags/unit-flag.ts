import { UNITS } from '@cutstream/formats/api';
import { Option } from 'commander';

export function unitOption(): Option {
  return new Option('--unit <unit>', "what a weight measures, for display (default: the preset's)").choices(UNITS);
}

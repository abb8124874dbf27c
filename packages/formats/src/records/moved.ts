export { checkMemberCount, isWeight, parseId, parseNumber, parseTime, parseWeight, type PrefixLengths, PRESETS, shown, TIME_UNITS } from '../mapping';

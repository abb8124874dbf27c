export {
  checkMemberCount,
  isWeight,
  parseId,
  parseNumber,
  parseTime,
  parseWeight,
  type PrefixLengths,
  shown,
} from '../mapping';

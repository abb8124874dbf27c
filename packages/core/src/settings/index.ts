export {
  checkRollUp,
  checkSettings,
  DEFAULT_SETTINGS,
  MAX_PANES,
  type Mode,
  type SamplerSettings,
  settingsConflict,
  type StreamingMethod,
  type VertexGroup,
  type WatchedCut,
  type WindowSettings,
} from './settings';

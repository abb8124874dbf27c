export { blend, type Theme, useTheme } from './theme';

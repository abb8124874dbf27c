export { Card, IdText, Problem, Segments, Swatch, Table } from './card';
export { Chart, type Series, type TimeMark } from './chart';
export { DownloadMenu, FileIntake } from './files';
export { FirstSteps, TokenForm, Waiting } from './gates';
export { type Notice, NoticeBar, type Severity } from './notices';
export { TermPicker } from './term-picker';

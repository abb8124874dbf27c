export { model } from './client';
export type { Overview, ResolvedSide } from './graph-model';
export type { Peer, Peers } from './peers';
export type { Width } from './prefixes';
export type { ChangeMark, Scene, SceneLink, SceneNode, SceneRequest } from './scene';
export type { RowKind, RowWeights, Talkers, TalkersRequest } from './talkers';
export { idTerms, type Named, type Term, TERM_KINDS } from './terms';

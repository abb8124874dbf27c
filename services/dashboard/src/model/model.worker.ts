import { expose } from 'comlink';
import { GraphModel } from './graph-model';

expose(new GraphModel());

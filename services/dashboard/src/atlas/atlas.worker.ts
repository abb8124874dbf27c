import { expose } from 'comlink';
import { Atlas } from './atlas';

expose(new Atlas());

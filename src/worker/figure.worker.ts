import { expose } from 'comlink';
import { networkFigure } from '../diagram/figures/network-figure.ts';

expose(networkFigure);

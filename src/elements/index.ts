// `chainbook/elements`, for bundlers. Few of them can follow a worker's address, so its code comes as text.

import { workerFromSource } from '../worker/spawn.ts';
import { install } from './shared/page-engine.ts';

install({ spawnWorker: async () => workerFromSource((await import('chainbook:worker-source')).default) });

export { ChainBookElement } from './chain-book/chain-book.ts';
export { ChainCellElement } from './chain-cell/chain-cell.ts';

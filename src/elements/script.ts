// dist/chainbook.js, for a plain <script type="module">.

import { installFrom } from './shared/page-engine.ts';

installFrom(import.meta.url);

export { ChainBookElement } from './chain-book/chain-book.ts';
export { ChainCellElement } from './chain-cell/chain-cell.ts';

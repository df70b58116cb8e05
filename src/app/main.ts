import { installFrom } from '../elements/shared/page-engine.ts';
import './app.ts';

installFrom(import.meta.url);

/** The first example goes first: the offline copy of everything else is fetched after it. */
const OFFLINE_DELAY_MS = 1500;

setTimeout(() => {
  navigator.serviceWorker?.register('service-worker.js').catch(() => undefined);
}, OFFLINE_DELAY_MS);

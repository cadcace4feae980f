import { serveAsWorker } from './threads.ts';

void serveAsWorker();

import { expose } from 'comlink';
import { mendBlobs } from '../../worker/blobs.ts';
import { holdLock } from '../../worker/replies.ts';
import { toDocx } from './word.ts';
import { toXlsx } from './workbook.ts';

const api = { holdLock, toDocx, toXlsx };

export type OfficeApi = typeof api;
mendBlobs();
expose(api);

import { expose } from 'comlink';
import { holdLock } from '../../worker/replies.ts';
import { toDocx } from './word.ts';
import { toXlsx } from './workbook.ts';

const api = { holdLock, toDocx, toXlsx };

export type OfficeApi = typeof api;
expose(api);

import { readFileSync } from 'node:fs';
import { NpiError } from 'npi-calculator';
import { readTable } from 'npi-calculator/table';
import { expect } from 'vitest';

export const file = (name) => readFileSync(new URL(`../package/files/${name}`, import.meta.url));

export const read = async (input, options) =>
  Object.fromEntries((await readTable(input, options)).columns.map(({ name, values }) => [name, values]));
export const notices = async (input, options) => (await readTable(input, options)).notices.join('\n');
export const noticeIds = async (input, options) => (await readTable(input, options)).noticeIds;
export const refusal = (input, options) =>
  readTable(input, options).then(
    (table) => expect.unreachable(JSON.stringify(table)),
    (error) => {
      expect(error).toBeInstanceOf(NpiError);
      return error;
    },
  );

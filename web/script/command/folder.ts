import { mkdir, readdir, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { counted, named } from '../../../wasm/src/wording.ts';
import { toCsv } from '../../blocks/export/delimited.ts';
import { toParagraph } from '../../blocks/export/paragraph.ts';
import type { Report } from '../../blocks/export/report.ts';
import { bookOf } from '../../blocks/export/sheets.ts';
import { toXlsx } from '../../blocks/export/workbook.ts';
import { notatedTable } from '../../blocks/notation/table.ts';
import { notated } from '../../blocks/notation/text.ts';
import { blocksOf, figuresOf } from '../result.ts';
import { causeOf, showProgress } from './terminal.ts';

type Maker = () => string | Promise<Blob>;

/** By the names that the page gives its downloads. Those are made of ids, which hold nothing from the data. */
function filesOf(report: Report): Map<string, Maker> {
  const { analysis, answer, method, notation = {} } = report;
  const { signal } = new AbortController();
  const files = new Map<string, Maker>();
  function add(id: string, extension: string, make: Maker): void {
    const stem = `${analysis}-${id}`.replace(/[^\w-]/g, '-');
    let name = `${stem}.${extension}`;
    for (let n = 2; files.has(name); n++) name = `${stem}-${n}.${extension}`;
    files.set(name, make);
  }
  add('answer', 'txt', () => `${notated(toParagraph(answer, method), notation)}\n`);
  for (const table of blocksOf(report, 'table'))
    add(table.id, 'csv', () => toCsv(notatedTable(table, { ...notation, apa: false }), signal));
  add('tables', 'xlsx', async () => toXlsx(await bookOf(report, signal)));
  for (const { id, svg } of figuresOf(report)) add(id, 'svg', () => svg);
  return files;
}

const namesIn = (folder: string): Promise<string[]> =>
  readdir(folder).catch((error) => {
    if (error.code === 'ENOENT') return [];
    throw new Error(`Nothing was written to “${folder}”. ${causeOf(error)}`);
  });

/** Writes nothing if any of the files exists, unless it may replace them. Gives what the user should be told. */
export async function writeReport(report: Report, folder: string, replaces = false): Promise<string[]> {
  const [files, present] = [filesOf(report), await namesIn(folder)];
  const clashes = present.filter((name) => files.has(name));
  if (clashes.length > 0 && !replaces)
    throw new Error(
      `Nothing was written, since “${folder}” already has ${named(clashes, 3)}. Name another folder, or add --force to replace files.`,
    );
  for (const [i, [name, make]] of [...files].entries()) {
    showProgress(`Writing ${name} (${i + 1} of ${files.size})`);
    const [path, content] = [join(folder, name), await make()];
    try {
      await mkdir(folder, { recursive: true });
      // A link is replaced, and never followed.
      if (replaces) await rm(path, { force: true });
      await writeFile(path, typeof content === 'string' ? content : (content.stream() as never), { flag: 'wx' });
    } catch (error) {
      throw new Error(`“${path}” was not written. ${causeOf(error)}`);
    }
  }
  const older = present.filter(
    (name) => !files.has(name) && new RegExp(`^${report.analysis}-.*\\.(csv|svg)$`).test(name),
  );
  return [
    `Wrote ${counted(files.size, 'file')} to “${folder}”.`,
    ...(older.length > 0 ? [`Not from this run, and left alone: ${named(older)}.`] : []),
  ];
}

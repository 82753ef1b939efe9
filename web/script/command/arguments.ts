import { parseArgs } from 'node:util';
import { named, quoted } from '../../../wasm/src/wording.ts';
import type { Settings } from '../../analyses/form.ts';
import { analysisIds } from '../../analyses/index.ts';

export const help = `Usage: npi-calculator run FILE [OPTIONS]

Runs an analysis as the page would, and prints the answer. FILE is an analysis
that the page has saved, or a table of data. Without FILE, or with -, it is read
from standard input.

  --analysis NAME   the analysis, which a table of data needs: one of
                    ${analysisIds.slice(0, 4).join(', ')},
                    ${analysisIds.slice(4).join(', ')}
  --data FILE       other data for a saved analysis; - is standard input
  --sheet NAME      the sheet of a workbook to read
  --choose LABEL    the answer to a question, as the question prints it
  --set KEY=VALUE   an option, by its key in a saved analysis; a list is
                    written as in JSON
  --json            print the answer or question, tables, figures and notices
                    as JSON
  --out FOLDER      write the answer as text, the tables as CSV and .xlsx,
                    and the figures as SVG
  --force           let --out replace files
  --section NAME    compute only this tab for --json and --out, or "none"
  -h, --help        print this help

--choose, --set and --section can be repeated. Results go to standard output,
and questions, notices and progress to standard error. The exit status is 0 for
an answer, 2 for a question and 1 for an error.

Examples:
  npi-calculator run study.npi.json
  npi-calculator run study.npi.json --data march.xlsx --json
  npi-calculator run trial.csv --analysis lifetimes --out report`;

const [text, texts, flag] = [{ type: 'string' }, { type: 'string', multiple: true }, { type: 'boolean' }] as const;

const options = {
  analysis: text,
  data: text,
  sheet: text,
  choose: texts,
  set: texts,
  json: flag,
  out: text,
  force: flag,
  section: texts,
  help: { ...flag, short: 'h' },
} as const;

export const misuse = (fault: string): Error => new Error(`${fault} See npi-calculator run --help.`);

function settingOf(assignment: string): [string, Settings[string]] {
  const [, key, value] = /^([^=]+)=(.*)$/s.exec(assignment) ?? [];
  if (!key) throw misuse(`--set takes KEY=VALUE, and not ${quoted(assignment)}.`);
  try {
    const list: unknown = JSON.parse(value);
    return [key, Array.isArray(list) ? list.map(String) : value];
  } catch {
    return [key, value];
  }
}

function parsed(args: string[]) {
  try {
    return parseArgs({ args, options, allowPositionals: true });
  } catch (error) {
    // Node goes on to explain how to name a file that starts with a hyphen.
    throw misuse((error as Error).message.replace(/\.? To specify a positional.*|\.?$/s, '.'));
  }
}

export function requestOf(args: string[]) {
  const { values, positionals } = parsed(args);
  const [file = '-'] = positionals;
  const { set = [], section, ...rest } = values;
  if (positionals.length > 1) throw misuse(`Give one file, and not ${named(positionals)}. Other data go after --data.`);
  if (file === '-' && values.data === '-')
    throw misuse('Standard input can hold the analysis or the data, but not both.');
  if (values.out === '') throw misuse('--out needs the name of a folder.');
  return {
    ...rest,
    file,
    isFileNamed: positionals.length > 0,
    set: Object.fromEntries(set.map(settingOf)),
    sections: values.json || values.out ? section?.filter((name) => name !== 'none') : [],
  };
}

export type Request = ReturnType<typeof requestOf>;

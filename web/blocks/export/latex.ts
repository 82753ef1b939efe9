import { max, sum } from 'd3-array';
import { hasForeignScript, latexText, latexWidth, SCRIPT_MACRO } from './latexText.ts';
import { layOut, type Panel } from './layout.ts';
import { asShown, cellText, inBatches, runsOf, type SortedTable, spread } from './table.ts';

/** The ems across the text of an `article` in each size: the least over its options of 10, 11 and 12 pt. */
const SIZES = { normalsize: 32.7, small: 35.4, footnotesize: 38.7, scriptsize: 42.1 };
const LINES_OF_A_FLOAT = 32;
const LONGEST_WORD_OF_PROSE = 12;
const CELLS_MEASURED = 20_000;

const em = (length: number): string => `${length.toFixed(2)}em`;

/** Text that is too wide wraps in a box, which unlike a `p` column needs no package to be aligned. */
function fitted(text: string, width: number, place: 't' | 'b', side: string): string {
  const lines = text.split('\n');
  if (lines.length === 1 && latexWidth(text) <= width + 1e-9) return latexText(text);
  return `\\parbox[${place}]{${em(width)}}{\\${side}\\strut ${lines.map((line) => latexText(line, width + 1e-9)).join('\\\\')}\\strut}`;
}

const line = (cells: string[]): string => `${cells.join(' & ')} \\\\\n`;

const rowOf = ({ columns, widths }: Panel, cells: string[], place: 't' | 'b' = 't'): string =>
  line(cells.map((text, k) => fitted(text, widths[k], place, columns[k].isText ? 'raggedright' : 'raggedleft')));

function headOf(panel: Panel): string {
  const { columns, widths, gap } = panel;
  const over = (content: (group: string, width: number) => string): string =>
    line(
      runsOf(columns).flatMap(({ group, start, span }) => {
        const width = sum(widths.slice(start, start + span)) + (span - 1) * gap;
        return group ? `\\multicolumn{${span}}{c}{${content(group, width)}}` : Array(span).fill('');
      }),
    );
  const groups = `${over((group, width) => fitted(group, width, 'b', 'centering'))}\\noalign{\\vskip-2ex}\n${over(() => '\\hrulefill')}`;
  const names = columns.map(({ name }) => name);
  return `\\hline\n${columns.some(({ group }) => group) ? groups : ''}${rowOf(panel, names, 'b')}\\hline\n`;
}

/** About how many lines it takes, allowing for ragged ends. */
function linesOf({ title, notes, columns, rows, widths }: Panel): number {
  const lines = (text: string, width: number): number =>
    sum(text.split('\n'), (part) =>
      latexWidth(part) <= width + 1e-9 ? 1 : Math.ceil(1.3 * (latexWidth(part) / width)),
    );
  const tallest = (cells: string[]): number => max(cells, (text, k) => lines(text, widths[k])) ?? 1;
  const headings = tallest(columns.map(({ name }) => name)) + tallest(columns.map(({ group = '' }) => group));
  return lines([title, ...notes].join(' '), SIZES.normalsize) + headings + sum(rows, ({ cells }) => tallest(cells));
}

/** The figures as the page shows them, within the text of an `article`. `standIns` tells of letters that pdflatex lacks. */
export async function toLatex(table: SortedTable, signal: AbortSignal): Promise<{ file: Blob; standIns: boolean }> {
  const sample = asShown(table, spread(table.rows, Math.max(2, Math.ceil(CELLS_MEASURED / table.columns.length))));
  const rooms = Object.values(SIZES);
  const { size, panels } = layOut(sample, { rooms, leastGap: 0.5, measure: latexWidth });
  const sizeName = Object.keys(SIZES)[size];
  const floats = panels.length === 1 && linesOf(panels[0]) <= LINES_OF_A_FLOAT;
  let standIns = false;
  const noted = (tex: string): string => {
    standIns ||= tex.includes('\\scriptor');
    return tex;
  };

  const title = latexText(sample.title, LONGEST_WORD_OF_PROSE);
  // The list of tables is read before the macro is defined.
  const listed = hasForeignScript(sample.title) ? `[{${latexText(sample.title, LONGEST_WORD_OF_PROSE, true)}}]` : '';
  const notes = latexText(sample.notes.join(' '), LONGEST_WORD_OF_PROSE);
  const parts: (string | Blob)[] = [];
  for (const [i, panel] of panels.entries()) {
    const type = `\\${sizeName}\\setlength{\\tabcolsep}{${em(panel.gap / 2 - 0.005)}}\\renewcommand{\\arraystretch}{1.15}\n`;
    const alignment = panel.columns.map(({ isText }) => (isText ? 'l' : 'r')).join('');
    const caption = i === 0 ? `\\caption${listed}{${title}}` : `\\caption[]{${title} (continued)}`;
    const cells = (row: number): string[] => panel.sources.map((k) => cellText(table.columns[k], row));
    const spaced = (row: string): string => (row.includes('\\parbox') ? `${row}\\noalign{\\smallskip}\n` : row);
    const head = headOf(panel);
    const breadth = Math.max(0.6, sum(panel.widths, (width) => width + panel.gap) / rooms[size]).toFixed(2);
    const below =
      notes && i === panels.length - 1
        ? `{\\centering\\parbox{${breadth}\\linewidth}{\\footnotesize\\raggedright ${notes}}\\par}\n`
        : '';
    parts.push(
      noted(
        floats
          ? `\\begin{table}[htbp]\n\\centering\n${caption}\n\\smallskip\n${type}\\begin{tabular}{${alignment}}\n${head}`
          : `${i === 0 ? '' : '\\addtocounter{table}{-1}\n'}{${type}\\begin{longtable}{${alignment}}\n${caption} \\\\\n${head}\\endfirsthead\n${head}\\endhead\n`,
      ),
      ...(await inBatches(table, signal, (rows) =>
        noted(rows.map((row) => spaced(rowOf(panel, cells(row)))).join('')),
      )),
      noted(
        floats
          ? `\\hline\n\\end{tabular}\\par\\smallskip\n${below}\\end{table}\n`
          : `\\hline\n\\end{longtable}}\n${below && `\\vspace{-\\medskipamount}\n${below}`}`,
      ),
    );
  }
  const preface = [
    floats ? '' : '% Needs \\usepackage{longtable}\n',
    standIns
      ? `% pdflatex lacks some of these letters, and sets a transliteration or their code points.\n% XeLaTeX and LuaLaTeX set the letters themselves, given a font that has them.\n${SCRIPT_MACRO}\n`
      : '',
  ];
  return { file: new Blob([...preface, ...parts]), standIns };
}

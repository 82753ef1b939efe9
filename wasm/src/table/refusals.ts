import { type Choice, NpiError } from '../error.ts';

export const unsupported = (
  what: string,
  advice = 'Save the table as .xlsx or .csv and open that.',
  choices: Choice[] = [],
): NpiError => new NpiError('unsupported', 'data', `This is ${what}. ${advice}`, choices);

export const damaged = (kind: string): NpiError => unsupported(`a damaged ${kind}`);

const FROM_EXCEL = 'In Excel or LibreOffice, save it as .xlsx, and open that.';
const FROM_SAS = 'with PROC EXPORT and DBMS=CSV, and open that.';
const FROM_R = 'write the table with write.csv(), and open that.';
const UNPACK = 'Unpack it, and open the table inside.';

/** The formats that are known and not read: what each is, and the way to a file that is read. */
const foreignFormats = {
  sas: ['a SAS data set (.sas7bdat)', `In SAS, export it ${FROM_SAS}`],
  sasCatalog: ['a SAS catalog (.sas7bcat), which holds no data', `In SAS, export the data set ${FROM_SAS}`],
  cport: ['a SAS file made by PROC CPORT', `In SAS, restore it with PROC CIMPORT, export it ${FROM_SAS}`],
  rds: ['an R data file (.rds)', `In R, read it with readRDS(), ${FROM_R}`],
  rData: ['an R workspace (.RData or .rda)', `In R, open it with load(), ${FROM_R}`],
  xzOrBzip2: [
    'a file compressed with xz or bzip2',
    `${UNPACK} If it is an .rds or .RData file, read it in R, ${FROM_R}`,
  ],
  prism: [
    'a GraphPad Prism file (.prism, .pzfx or .pzf)',
    'In Prism, show the data table, choose File > Export with the type CSV, and open that.',
  ],
  jamovi: ['a jamovi file (.omv)', 'In jamovi, choose Export from the menu with the type CSV, and open that.'],
  jasp: ['a JASP file (.jasp)', 'In JASP, choose Export Data from the menu, and open the CSV file.'],
  numbers: ['an Apple Numbers file (.numbers)', 'In Numbers, choose File > Export To > Excel, and open that.'],
  gnumeric: ['a Gnumeric workbook', 'In Gnumeric, save it as .xlsx, and open that.'],
  xlsb: ['an Excel binary workbook (.xlsb)', FROM_EXCEL],
  oldExcel: ['a file of Excel 4 or earlier', FROM_EXCEL],
  sylk: ['a SYLK spreadsheet (.slk)', FROM_EXCEL],
  mhtml: ['a web archive (.mht), as some programs export for Excel', FROM_EXCEL],
  frameset: ['a web page whose sheets are in other files', FROM_EXCEL],
  dBase: ['a dBase table (.dbf)', FROM_EXCEL],
  portable: ['an SPSS portable file (.por)', 'In SPSS or PSPP, save it as .sav, and open that.'],
  oldStata: ['a Stata file (.dta) from before Stata 6', 'In Stata, use export delimited, and open the CSV file.'],
  newStata: ['a Stata file (.dta) in a format above 119', 'In Stata, use export delimited, and open the CSV file.'],
  parquet: ['a Parquet file', 'In Python, use pandas.read_parquet() and to_csv(), and open the CSV file.'],
  arrow: ['a Feather or Arrow file', 'In Python, use pandas.read_feather() and to_csv(), and open the CSV file.'],
  json: [
    'JSON',
    'Export the table as CSV, or convert it in Excel with Data > Get Data > From File > From JSON, and open that.',
  ],
  arff: ['an ARFF file', 'In Weka’s Explorer, open it, choose Save with the type CSV, and open that.'],
  matlab: ['a MATLAB file (.mat)', 'In MATLAB, write the table with writetable(), and open that.'],
  database: ['an SQLite or Access database', 'Export one of its tables as .csv or .xlsx, and open that.'],
  tar: ['a tar archive', UNPACK],
  otherArchive: ['a 7-Zip, RAR or Zstandard archive', UNPACK],
  nestedArchive: ['an archive within an archive', UNPACK],
  lockedArchive: ['a zip file with a password', UNPACK],
  zipMethod: ['a zip file with an unusual method of compression', UNPACK],
  lockedWorkbook: ['a workbook with a password'],
  document: ['a document, not a workbook'],
  xml: ['an XML file, and not an XML Spreadsheet 2003'],
  webPage: ['a web page without a table'],
  pdf: ['a PDF, from which you can also copy the table and paste it'],
  image: ['an image'],
  richText: ['a rich text file'],
} satisfies Record<string, [what: string, advice?: string]>;

export type ForeignFormat = keyof typeof foreignFormats;

export function foreign(format: ForeignFormat, choices?: Choice[]): NpiError {
  const [what, advice] = foreignFormats[format];
  return unsupported(what, advice, choices);
}

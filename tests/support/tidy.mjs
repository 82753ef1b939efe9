import { execFile, execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { root } from '../../wasm/scripts/shell.mjs';
import { configure } from '../../wasm/scripts/steps.mjs';

const FOLDER = 'build/tidy';
const INCLUDE_PATH = ['core/include', 'core/src', 'tests/core'];
const BOOST = 'build/native/boost-only';

const read = (file) => readFileSync(join(root, file), 'utf8');
const output = (command, args) => execFileSync(command, args, { cwd: root, encoding: 'utf8' });

const INCLUDE = /^\s*#\s*include\s*["<](.+?)[">]/gm;

/** The project's header that `file` means by this name, if it is not the system's. */
const headerFor = (file, name) =>
  [dirname(file), ...INCLUDE_PATH].map((folder) => join(folder, name)).find((path) => existsSync(join(root, path)));

/** The file and the project's headers that it includes, however indirectly. */
function withIncludes(file, found = new Set()) {
  if (!file || found.has(file)) return found;
  found.add(file);
  for (const [, name] of read(file).matchAll(INCLUDE)) withIncludes(headerFor(file, name), found);
  return found;
}

/** The compilers' versions stand for their own headers. */
function versions() {
  const [, doctest] = /^DOCTEST_PARENT:PATH=(.+)/m.exec(read('build/native/CMakeCache.txt'));
  return [
    ...['clang-tidy', 'c++', 'em++'].map((tool) => output(tool, ['--version'])),
    read(`${BOOST}/boost/version.hpp`),
    readFileSync(join(doctest, 'doctest/doctest.h'), 'utf8'),
  ];
}

/** A macro would reach the neighbours, and their use of a name would hide that a `using` of it is unused. */
const staysAlone = (file) => /^\s*(#\s*define|using [\w:]+;|namespace \w+ =)/m.test(read(file));

/** What a file declares outside its classes. A name that this misses only costs time. */
const namesIn = (file) =>
  [...read(file).matchAll(/^(?:struct|class|enum class) (\w+)|^\w[^(=\n]* (\w+)(?:\(| =)/gm)].map(
    ([, type, other]) => type ?? other,
  );

/** Nearly all of clang-tidy's time goes on the system's headers, so files whose names do not clash share one pass. */
function batchesOf(files) {
  const batches = [];
  for (const file of files) {
    const [kind, names] = [staysAlone(file) ? file : file.split('/')[0], namesIn(file)];
    const batch = batches.find((each) => each.kind === kind && !names.some((name) => each.names.includes(name)));
    if (batch) {
      batch.names.push(...names);
      batch.files.push(file);
    } else batches.push({ kind, names, files: [file] });
  }
  return batches.map((batch) => batch.files).sort((a, b) => b.length - a.length);
}

/** Pasted and not included, since some checks see only the main file. #undef makes it forget the includes so far. */
function joined(batch) {
  const pasted = (file) =>
    read(file).replace(INCLUDE, (line, name) => {
      const header = headerFor(file, name);
      return header ? `#include "${join(root, header)}"` : line;
    });
  const file = join(FOLDER, batch[0].replaceAll('/', '-'));
  writeFileSync(join(root, file), batch.map(pasted).join('\n#undef NPI_NEXT_FILE\n'));
  return file;
}

/** Runs clang-tidy on each source file that has not passed as it is, with its own includes as they are. */
export async function tidy(files) {
  configure('native');
  mkdirSync(join(root, FOLDER), { recursive: true });
  const flags = ['-std=c++20', ...INCLUDE_PATH.map((folder) => `-I${folder}`), '-isystem', BOOST];
  const emscripten = output('em++', ['--cflags', '-fwasm-exceptions', '-msimd128']).trim().split(/\s+/);
  const shared = createHash('sha256').update(JSON.stringify([versions(), read('tests/support/tidy.mjs')]));
  function stampOf(file) {
    const hash = shared.copy().update(read('.clang-tidy'));
    for (const each of withIncludes(file)) hash.update(`\0${each}\0`).update(read(each));
    return join(root, FOLDER, hash.digest('hex'));
  }
  const stamps = new Map(files.filter((file) => file.endsWith('.cpp')).map((file) => [file, stampOf(file)]));
  const changed = [...stamps.keys()].filter((file) => !existsSync(stamps.get(file)));
  const queue = batchesOf(changed);
  let failed = 0;

  async function check(batch) {
    const [first] = batch;
    const own = first.startsWith('wasm/') ? emscripten : [];
    const args = ['--quiet', batch.length > 1 ? joined(batch) : first, '--', ...flags, ...own];
    try {
      await promisify(execFile)('clang-tidy', args, { cwd: root, maxBuffer: 1e8 });
      for (const file of batch) if (stampOf(file) === stamps.get(file)) writeFileSync(stamps.get(file), file);
    } catch (error) {
      // Only a file on its own can fail, so findings have their true place and none comes from joining.
      if (batch.length > 1) {
        console.log(`clang-tidy: something in the ${batch.length} files from ${first}; taking them in halves`);
        queue.push(batch.slice(0, batch.length >> 1), batch.slice(batch.length >> 1));
      } else {
        failed++;
        console.error(error.stdout || error.message);
      }
    }
  }
  async function work() {
    while (queue.length > 0) await check(queue.shift());
  }
  await Promise.all(Array.from({ length: availableParallelism() }, work));
  console.log(`clang-tidy: ${stamps.size - changed.length} unchanged, ${changed.length - failed} clean, ${failed} not`);
  if (failed > 0) process.exit(1);
}

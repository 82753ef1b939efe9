#!/usr/bin/env node
const [command, ...args] = process.argv.slice(2);

if (command === 'run') process.exitCode = await (await import('#command')).main(args);
else if (command === undefined || command.startsWith('-')) await import('../offline/serve.mjs');
else {
  console.error(`There is no command “${command}”. See npi-calculator --help.`);
  process.exitCode = 1;
}

#!/usr/bin/env node
import { createServer } from 'node:http';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import sirv from 'sirv';

const usage = `Usage: npi-calculator [--port NUMBER]
Serves the page to this machine alone.

Usage: npi-calculator run FILE [OPTIONS]
Runs an analysis without a browser. See npi-calculator run --help.`;

/** @returns {string | undefined} */
function askedPort() {
  try {
    const { values } = parseArgs({ options: { port: { type: 'string' }, help: { type: 'boolean', short: 'h' } } });
    if (values.help) {
      console.log(usage);
      process.exit(0);
    }
    const port = values.port ?? process.env.PORT;
    if (port !== undefined && !(/^\d+$/.test(port) && Number(port) < 65536))
      throw new Error('The port must be a number from 0 to 65535.');
    return port;
  } catch (error) {
    console.error(`${/** @type {Error} */ (error).message}\n${usage}`);
    process.exit(2);
  }
}

const port = askedPort();
const server = createServer(sirv(join(import.meta.dirname, '../../dist'), { dev: true }));
server.on('listening', () => {
  const address = /** @type {import('node:net').AddressInfo} */ (server.address());
  console.log(`NPI Calculator is at http://127.0.0.1:${address.port}/`);
});
server.on('error', (/** @type {NodeJS.ErrnoException} */ error) => {
  if (error.code === 'EADDRINUSE' && port === undefined) return void server.listen(0, '127.0.0.1');
  console.error(`Cannot serve the page: ${error.message}`);
  process.exit(1);
});
server.listen(Number(port ?? 4173), '127.0.0.1');

import { spawn } from 'node:child_process';
import { once } from 'node:events';

const ENDINGS = ['exit', 'SIGINT', 'SIGTERM', 'SIGHUP'];

/** Starts a program in a process group of its own, which ends with `end` or with this process. */
export function start(program, args, options) {
  const child = spawn(program, args, { stdio: 'ignore', detached: true, ...options });
  const ended = once(child, 'exit');
  function kill() {
    for (const event of ENDINGS) process.off(event, kill);
    try {
      process.kill(-child.pid);
    } catch (error) {
      if (error.code !== 'ESRCH') throw error;
    }
  }
  for (const event of ENDINGS) process.on(event, kill);
  return {
    child,
    async end() {
      kill();
      await ended;
    },
  };
}

/** A screen in memory, with a clipboard of its own. */
export async function startScreen() {
  const args = ['-displayfd', '1', '-screen', '0', '1400x1000x24', '-nolisten', 'tcp', '-noreset'];
  const { child, end } = start('Xvfb', args, { stdio: ['ignore', 'pipe', 'ignore'] });
  const number = String(await once(child.stdout, 'data')).trim();
  return { env: { DISPLAY: `:${number}`, GDK_BACKEND: 'x11', NO_AT_BRIDGE: '1' }, end };
}

export const print = (...cells) => console.log(`| ${cells.join(' | ')} |`);
export const heading = (...cells) => console.log(`\n| ${cells.join(' | ')} |\n|${'---|'.repeat(cells.length)}`);
export const verdict = (holds) => (holds ? 'met' : '**missed**');
export const time = (seconds) => `${seconds.toPrecision(2)} s`;

import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { openFile } from '../state/actions.ts';
import { Announcement } from './Announcement.tsx';
import { Header } from './Header.tsx';
import { Help } from './help/Help.tsx';
import { Columns } from './inputs/Columns.tsx';
import { DataBox } from './inputs/DataBox.tsx';
import { Groups } from './inputs/Groups.tsx';
import { HowItWasRead } from './inputs/HowItWasRead.tsx';
import { Rows } from './inputs/Rows.tsx';
import { Licences } from './Licences.tsx';
import { Misfits } from './Misfits.tsx';
import { Question } from './Question.tsx';
import { Results } from './Results.tsx';

/** A file can be dropped anywhere. Tells whether one is over the page. */
function useFileDrop(): boolean {
  const [over, setOver] = useState(false);
  useEffect(() => {
    const handle = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      setOver(event.type === 'dragover');
      if (event.type === 'drop' && event.dataTransfer.files[0]) void openFile(event.dataTransfer.files[0]);
    };
    for (const type of ['dragover', 'dragleave', 'drop'] as const) addEventListener(type, handle);
  }, []);
  return over;
}

export function App(): VNode {
  const dropping = useFileDrop();
  return (
    <>
      <Header />
      <main class={dropping ? 'dropping' : undefined}>
        <section class="inputs" aria-label="Input">
          <DataBox />
          <Columns />
          <Rows />
          <Groups />
          <HowItWasRead />
        </section>
        <div id="results" tabIndex={-1}>
          <Question />
          <Misfits />
          <Results />
        </div>
        <Announcement />
      </main>
      <Help />
      <footer>
        NPI Calculator {VERSION}. Everything is computed in this browser, and your data are sent nowhere. Free software
        under the MIT licence. <Licences />
      </footer>
    </>
  );
}

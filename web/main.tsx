import { options, render } from 'preact';
import { makeInstallable } from './offline/install.ts';
import { App } from './page/App.tsx';
import { takeOverPrintKey } from './page/print.ts';
import { followAddress } from './state/address.ts';
import { followWorkspace } from './state/pipeline.ts';
import { followPrivacy } from './state/privacy.ts';
import { keepSession, restoreSession } from './state/session.ts';
import { warmUpWhileIdle } from './state/warming.ts';
import './styles/base.css';
import './styles/layout.css';
import './styles/inputs.css';
import './styles/question.css';
import './styles/results.css';
import './styles/answer.css';
import './styles/figure.css';
import './styles/table.css';
import './styles/sheet.css';
import './styles/check.css';
import './styles/worksheet.css';
import './styles/column-head.css';
import './styles/help.css';
import './styles/print.css';

// A step of the pipeline hands the next to its worker before the page draws the last.
options.debounceRendering = (draw) => void setTimeout(draw);

// A browser writes what is in a page's controls to disk, to restore its tabs, unless each control forbids it.
const otherHook = options.vnode;
options.vnode = (node) => {
  if (node.type === 'input' || node.type === 'select' || node.type === 'textarea')
    Object.assign(node.props, { autocomplete: 'off' });
  otherHook?.(node);
};

async function start(root: HTMLElement): Promise<void> {
  followPrivacy();
  await restoreSession();
  await followAddress();
  followWorkspace();
  keepSession();
  root.replaceChildren();
  render(<App />, root);
  takeOverPrintKey();
  makeInstallable();
  warmUpWhileIdle();
}

void start(document.getElementById('app') as HTMLElement);

import { render } from 'preact';
import { errorMessage } from './state/lane.js';
import { resumeWork } from './state/storage.js';
import { App } from './ui/app.js';

const starting = document.getElementById('starting') as HTMLElement;
try {
  await resumeWork();
  starting.remove();
  render(<App />, document.body);
} catch (error) {
  starting.textContent = `The workbench cannot start. ${errorMessage(error)}`;
  document.body.replaceChildren(starting);
}

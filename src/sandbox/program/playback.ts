// The script that goes before a chapter's program on its own page.
import { ProgramLoop } from './loop.ts';
import { addPauseButton } from './own-page.ts';

addPauseButton(new ProgramLoop());

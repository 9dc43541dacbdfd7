// The script of the isolated frame, and of a downloaded page. It is bundled with the stage.
import { requestedDetail } from '../../stage/rendering/quality.ts';
import type { SaveEvent } from '../../stage/save.ts';
import type { CompiledFork } from '../compile/program.ts';
import type { ForkSettings } from '../fork/fork.ts';
import { captureConsole } from './console.ts';
import type { FrameMessage, PageMessage } from './messages.ts';
import { explainRestrictions } from './restrictions.ts';
import { Runner } from './runner.ts';

/** Handles messages from the page that holds the frame. */
export function serve(port: MessagePort): void {
  const send = (message: FrameMessage): void => port.postMessage(message);
  const runner = new Runner(send);
  captureConsole((lines) => send({ type: 'log', lines }));
  explainRestrictions((error) => runner.reportBlocked(error));

  // The frame may not start a download, so the page is asked to.
  addEventListener('save', (event) => {
    event.preventDefault();
    send({ type: 'save', ...(event as SaveEvent).detail });
  });

  port.onmessage = ({ data: message }: MessageEvent<PageMessage>) => {
    if (message.type === 'run')
      return void runner.run(message.run, message.program, message.settings, message.defaults);
    if (message.type === 'snapshot') return runner.sendSnapshot();
    if (message.type !== 'prepare') return;
    runner.detail = message.detail;
    for (const { family, data, descriptors } of message.fonts) {
      document.fonts.add(new FontFace(family, data, descriptors));
    }
  };
}

/** Runs one program, with no page around it. */
export function play(program: CompiledFork, settings: ForkSettings): void {
  const runner = new Runner((message) => {
    if (message.type === 'snapshot') message.bitmap.close();
    if (message.type === 'drawn') {
      runner.keepAsStart();
      document.body.dataset.state = 'running';
    }
    if (message.type === 'failed') document.body.textContent = message.message;
  });
  runner.detail = requestedDetail(location.search);
  void runner.run(0, program, settings);
}

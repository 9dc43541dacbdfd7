// The script of the isolated frame, and of a downloaded page. It is bundled with the stage.
import { requestedDetail } from '../../stage/rendering/quality.ts';
import type { SaveEvent } from '../../stage/save.ts';
import type { Program } from '../compile/program.ts';
import type { Setting } from '../fork/fork.ts';
import { captureConsole } from './console.ts';
import type { Order, Report } from './messages.ts';
import { Runner } from './runner.ts';

/** Takes orders from the page that holds the frame. */
export function serve(port: MessagePort): void {
  const report = (message: Report): void => port.postMessage(message);
  const runner = new Runner(report);
  captureConsole((lines) => report({ type: 'log', lines }));

  // The frame may not start a download, so the page is asked to.
  addEventListener('save', (event) => {
    event.preventDefault();
    report({ type: 'save', ...(event as SaveEvent).detail });
  });
  addEventListener('securitypolicyviolation', ({ blockedURI }) => {
    console.error(`The sandbox blocked ${blockedURI}: a fork cannot load anything.`);
  });

  port.onmessage = ({ data: order }: MessageEvent<Order>) => {
    if (order.type === 'run') return void runner.run(order.run, order.program, order.setting);
    if (order.type === 'picture') return runner.sendPicture();
    runner.detail = order.detail;
    for (const { family, data, descriptors } of order.fonts) {
      document.fonts.add(new FontFace(family, data, descriptors));
    }
  };
}

/** Runs one program, with no page around it. */
export function play(program: Program, setting: Setting): void {
  const runner = new Runner((report) => {
    if (report.type === 'picture') report.bitmap.close();
    if (report.type === 'drawn') document.body.dataset.state = 'running';
    if (report.type === 'failed') document.body.textContent = report.message;
  });
  runner.detail = requestedDetail(location.search);
  void runner.run(0, program, setting);
}

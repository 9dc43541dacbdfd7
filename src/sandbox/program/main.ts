// The script of an isolated frame that runs a plain program, and of such a fork's downloaded page.
import { type Detail, requestedDetail } from '../../stage/rendering/quality.ts';
import type { CompiledFork } from '../compile/program.ts';
import { captureConsole } from '../frame/console.ts';
import type { FrameMessage, PageMessage } from '../frame/messages.ts';
import { explainRestrictions } from '../frame/restrictions.ts';
import { addPauseButton } from './own-page.ts';
import { ProgramRunner } from './runner.ts';

const SNAPSHOT_INTERVAL_MS = 1000;

/** Handles messages from the page that holds the frame. A frame runs one program only. */
export function serve(port: MessagePort): void {
  const flushConsole = captureConsole((lines) => port.postMessage({ type: 'log', lines }));
  const send = (message: FrameMessage): void => {
    // The page removes a frame that fails, so what it logged must arrive first.
    if (message.type === 'failed') flushConsole();
    port.postMessage(message);
  };
  let runner: ProgramRunner | undefined;
  let detail: Detail | undefined;
  explainRestrictions((error) => runner?.reportBlocked(error));

  port.onmessage = ({ data: message }: MessageEvent<PageMessage>) => {
    if (message.type === 'prepare') detail = message.detail;
    else if (message.type === 'start') {
      runner = new ProgramRunner(message.run, message.program, send);
      Object.assign(runner.loop.clock, message.clock);
      if (message.inProse) leaveScrollingToPage();
      else sendSnapshots(runner);
      void runner.start(detail);
    } else if (message.type === 'pause') runner?.loop.pause(message.paused);
    else if (message.type === 'scroll') runner?.loop.hold(message.scrolling && runner.software);
    else if (message.type === 'snapshot') {
      runner?.loop.step('still');
      void runner?.sendSnapshot();
    }
  };
}

/** Sends the first picture at once, and later ones at intervals. */
function sendSnapshots(runner: ProgramRunner): void {
  // WebGL would otherwise discard each picture as soon as it is shown.
  const { prototype } = HTMLCanvasElement;
  const { getContext } = prototype;
  prototype.getContext = function (this: HTMLCanvasElement, type: string, options?: object) {
    return getContext.call(this, type, { ...options, preserveDrawingBuffer: true });
  } as typeof getContext;

  let timer = 0;
  const sendNow = (): void => {
    timer = 0;
    void runner.sendSnapshot();
  };
  runner.onDraw = () => {
    sendNow();
    runner.onDraw = () => void (timer ||= window.setTimeout(sendNow, SNAPSHOT_INTERVAL_MS));
  };
}

/** OrbitControls would take the wheel and every swipe. */
function leaveScrollingToPage(): void {
  // A listener is kept out, not just muted, since the browser would wait for it before scrolling.
  const { addEventListener } = EventTarget.prototype;
  HTMLCanvasElement.prototype.addEventListener = function (
    this: HTMLCanvasElement,
    ...args: Parameters<typeof addEventListener>
  ): void {
    if (args[0] !== 'wheel') addEventListener.apply(this, args);
  };
  const css = 'html{overflow:hidden}canvas{touch-action:pan-y pinch-zoom!important;cursor:grab}';
  document.head.append(Object.assign(document.createElement('style'), { textContent: css }));
}

/** Runs one program, with no page around it. */
export function play(program: CompiledFork): void {
  const runner = new ProgramRunner(0, program, (message) => {
    if (message.type === 'drawn') document.body.dataset.state = 'running';
    if (message.type === 'failed') document.body.textContent = message.message;
  });
  addPauseButton(runner.loop);
  void runner.start(requestedDetail(location.search));
}

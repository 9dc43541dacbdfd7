// What an isolated frame refuses to do. The browser's own errors give neither a reason nor a line.
import { DefaultLoadingManager } from 'three';

const isInMemory = (url: string): boolean => /^(blob|data):/i.test(url);

const cannotLoad = (url: string): Error =>
  new Error(
    `This code asks for the file “${url}”, and a fork cannot load any. Make it in code, or download the project and add the file there.`,
  );

/** Calls `onBlocked` at each request for a file, with an error whose stack says who asked. */
export function explainRestrictions(onBlocked: (error: Error) => void): void {
  const stores = { localStorage: window, sessionStorage: window, cookie: document };
  for (const [name, owner] of Object.entries(stores)) {
    const refuse = (): never => {
      throw new Error(`A fork cannot use ${name}: it is kept apart from the site’s storage.`);
    };
    Object.defineProperty(owner, name, { get: refuse, set: refuse });
  }

  // An image that one of three's loaders cannot load would fail in silence.
  DefaultLoadingManager.setURLModifier((url) => {
    if (!isInMemory(url)) onBlocked(cannotLoad(url));
    return url;
  });

  const { fetch } = window;
  window.fetch = (input, options) => {
    const url = input instanceof Request ? input.url : String(input);
    if (isInMemory(url)) return fetch(input, options);
    const error = cannotLoad(url);
    onBlocked(error);
    return fetch(input, options).catch(() => Promise.reject(error));
  };
}

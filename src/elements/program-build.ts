import { copyWhenReady } from '../stage/dom.ts';

/** A build section. Its stages are posters until it nears the viewport. */
class ProgramBuild extends HTMLElement {
  connectedCallback(): void {
    for (const button of this.querySelectorAll<HTMLElement>('[data-copy]')) {
      const label = button.textContent;
      button.onclick = async () => {
        button.textContent = await copyWhenReady(fetchText(button.dataset.copy ?? '')).then(
          () => 'Copied',
          () => 'Could not copy',
        );
        setTimeout(() => (button.textContent = label), 2000);
      };
    }

    const observer = new IntersectionObserver(
      (entries) => {
        if (!entries.some((entry) => entry.isIntersecting)) return;
        observer.disconnect();
        // If the code cannot be loaded, the posters stay.
        import('../sandbox/ui/live-stages.ts').then(
          ({ LiveStages }) => new LiveStages(this),
          () => undefined,
        );
      },
      { rootMargin: '50% 0px' },
    );
    observer.observe(this);
  }
}

async function fetchText(url: string): Promise<string> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${url} could not be loaded.`);
  return response.text();
}

customElements.define('program-build', ProgramBuild);

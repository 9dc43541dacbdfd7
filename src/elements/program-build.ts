/** A build section. Its stages are posters until it nears the viewport. */
class ProgramBuild extends HTMLElement {
  connectedCallback(): void {
    for (const button of this.querySelectorAll<HTMLElement>('[data-copy]')) {
      const label = button.textContent;
      button.onclick = async () => {
        button.textContent = await copy(button.dataset.copy ?? '').then(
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

/** Safari allows a write only within the click, so it is given a promise of the text. */
async function copy(url: string): Promise<void> {
  const text = fetch(url).then(async (response) => {
    if (!response.ok) throw new Error(`${url} could not be loaded.`);
    return new Blob([await response.text()], { type: 'text/plain' });
  });
  await Promise.all([text, navigator.clipboard.write([new ClipboardItem({ 'text/plain': text })])]);
}

customElements.define('program-build', ProgramBuild);

import { find } from '../stage/dom.ts';

class CodeExcerpt extends HTMLElement {
  connectedCallback(): void {
    const button = find(this, 'button');
    const code = find(this, 'code');
    button.onclick = async () => {
      try {
        await navigator.clipboard.writeText(code.textContent);
        button.textContent = 'Copied';
      } catch {
        getSelection()?.selectAllChildren(code);
        button.textContent = 'Selected';
      }
      setTimeout(() => (button.textContent = 'Copy'), 1500);
    };
  }
}

customElements.define('code-excerpt', CodeExcerpt);

/** Like Lit's `customElement`, but harmless when a page loads Chainbook twice. */
export function define(tag: string): (element: CustomElementConstructor) => void {
  return (element) => {
    if (!customElements.get(tag)) customElements.define(tag, element);
  };
}

/** Fires an event that only the element's parent hears. */
export function emit<Detail>(element: HTMLElement, type: string, detail?: Detail): void {
  element.dispatchEvent(new CustomEvent(type, { detail }));
}

/** The value of the field that an event came from. */
export function valueOf(event: Event): string {
  return (event.target as HTMLInputElement).value;
}

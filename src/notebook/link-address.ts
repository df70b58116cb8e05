/** The address of the playground at `base`, opening the notebook that `fragment` holds. */
export function linkTo(base: string, fragment: string): string {
  return `${base.replace(/#.*/s, '')}#${fragment}`;
}

/** The fragment of a link, which may also be given alone. */
export function fragmentOf(link: string): string {
  return link.slice(link.indexOf('#') + 1).trim();
}

/** Whether a fragment is, or was before it was cut, a packed notebook. */
export function isNotebookFragment(fragment: string): boolean {
  return /^v\d+(?:-|$)/.test(fragment);
}

export function duplicateKeyMessage(key: string): string {
  return `the key ${JSON.stringify(key)} is a duplicate; its last value was kept`;
}

/** The first few names, and a count of the rest. */
export function listed(names: readonly string[], most = 12): string {
  const more = names.length > most ? ` and ${names.length - most} more` : '';
  return (names.slice(0, most).join(', ') || 'none') + more;
}

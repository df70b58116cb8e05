/** A number's digits without its point, exponent and outer zeros, by which to tell whether a double keeps them. */
export function significantDigits(number: string): string {
  return /[1-9](?:\d*[1-9])?/.exec(number.replace(/\.|e.*/gi, ''))?.[0] ?? '';
}

import { type MemberRules, snakeCase } from 'chainbook/plugin';

/** The style that `buf lint` asks of types. It also rules out every keyword. */
export const TYPE_NAME = /^[A-Z][A-Za-z\d]*$/;

export function fieldName(name: string): string {
  const snake = snakeCase(name);
  return /^[a-z]/.test(snake) ? snake : ['field', snake].filter(Boolean).join('_');
}

/** Snake case is proto's custom. Any other change is a note, since `json_name` keeps the key. */
export const fieldRules: MemberRules = {
  legalise: fieldName,
  separator: '_',
  severity: (original, name) => (/^\w+$/.test(original) && name === snakeCase(original) ? undefined : 'info'),
};

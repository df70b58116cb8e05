import addFormats from 'ajv-formats';
import { Ajv2020 } from 'ajv/dist/2020.js';

const validators = [false, true].map((strict) =>
  addFormats(new Ajv2020({ strict, ownProperties: true, logger: false })),
);

/** Why Ajv refuses the data, or an empty string. In strict mode it throws on a schema that looks like a mistake. */
export function ajvFaults(schemaText: string, dataText: string, { strict = true } = {}): string {
  const ajv = validators[Number(strict)];
  const schema = JSON.parse(schemaText) as object | boolean;
  const isValid = ajv.validate(schema, JSON.parse(dataText));
  if (typeof schema === 'object') ajv.removeSchema(schema);
  return isValid ? '' : ajv.errorsText();
}

import { InputError } from 'chainbook/plugin';
import { Findings, offsetOf } from '../../common/findings.ts';
import type { ProtoFile } from '../ast.ts';
import { parseProto } from './index.ts';

/** Parses the option `previous`. With a syntax error some numbers would be unknown, so it throws. */
export function parsePrevious(text: string): ProtoFile {
  const findings = new Findings();
  const file = parseProto(text, findings);
  const fault = findings.listed.find(({ severity }) => severity === 'error');
  if (!fault) return file;
  const line = text.slice(0, offsetOf(fault.at)).split('\n').length;
  throw new InputError(`line ${line} of the previous version cannot be read: ${fault.message}`);
}

import { type Context, type Run, silentContext } from 'chainbook/plugin';
import { checkProto } from '../check/index.ts';
import { allRules } from '../check/rules/index.ts';
import { Findings } from '../findings.ts';
import type { ValidateOptions } from '../options.ts';
import { parseProto } from '../parse/index.ts';
import type { Resolver } from '../resolve/resolver.ts';
import { checkCompatibility } from './compatibility.ts';
import { writeReport } from './report.ts';

export const validateProto: Run<ValidateOptions> = (input, { previous }, context) => {
  const findings = new Findings(context);
  const file = parseProto(input, findings);
  const isWhole = findings.counts.error === 0;
  const names = checkProto(file, allRules, findings);
  // What a syntax error left out would look removed.
  if (isWhole && previous.trim()) compareWith(previous, names, findings);
  return writeReport(input, file, findings);
};

function compareWith(previous: string, names: Resolver, context: Context): void {
  const faults = new Findings();
  const before = parseProto(previous, faults);
  const fault = faults.listed.find(({ severity }) => severity === 'error');
  if (fault) context.error(`the previous version cannot be read: ${fault.message}`, 0);
  else checkCompatibility(checkProto(before, allRules, silentContext), names, context);
}

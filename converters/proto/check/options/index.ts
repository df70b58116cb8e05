import type { Option } from '../../ast.ts';
import type { Scope } from '../../resolve/definitions.ts';
import type { Check } from '../rule.ts';
import { OptionChecker } from './settings.ts';
import { type Target, TARGETS } from './targets.ts';

/** Every option exists, suits its place and syntax, is set once, and has a value of its type. */
export function optionsAreValid(check: Check): void {
  const { file } = check;
  const checker = new OptionChecker(check);
  const visit = ({ options, path }: { options: Option[]; path: string }, target: Target, scope: Scope): void => {
    if (options.length > 0) checker.checkOptions(options, { path, target, scope });
  };
  visit({ options: file.options, path: 'the file' }, TARGETS.file, undefined);
  for (const message of file.messages) {
    visit(message, TARGETS.message, message.parent);
    for (const oneof of message.oneofs) visit(oneof, TARGETS.oneof, message);
    message.extensionRanges.forEach(({ options }, index, ranges) => {
      if (options === ranges[index - 1]?.options) return;
      visit({ options, path: `an extension range of ${message.path}` }, TARGETS.range, message.parent);
    });
  }
  for (const field of check.fields) visit(field, TARGETS.field, field.parent);
  for (const declared of file.enums) {
    visit(declared, TARGETS.enum, declared.parent);
    for (const value of declared.values) visit(value, TARGETS.value, declared.parent);
  }
  for (const service of file.services) {
    visit(service, TARGETS.service, undefined);
    for (const rpc of service.rpcs) visit(rpc, TARGETS.rpc, service);
  }
}

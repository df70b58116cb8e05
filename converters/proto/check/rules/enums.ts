import { findOption, optionText } from '../../constants.ts';
import { hasStrictJson, isClosed } from '../../resolve/features.ts';
import { type Check, firstUse, forEachDuplicate } from '../rule.ts';
import { isRising } from './numbers.ts';

export function enumsHaveValues({ file, context }: Check): void {
  for (const { values, isIncomplete, path, at } of file.enums) {
    if (values.length === 0 && !isIncomplete) context.error(`the enum ${path} needs at least one value`, at);
  }
}

export function openEnumsStartAtZero({ file, names, context }: Check): void {
  for (const declared of file.enums) {
    const first = declared.values.at(0);
    if (!first || first.number === 0 || declared.isIncomplete || isClosed(names, declared)) continue;
    context.error(
      `${first.path} has to be 0, since the first value is the default; put a 0 value first`,
      first.numberAt,
    );
  }
}

export function aliasesAreDeclared({ file, context }: Check): void {
  for (const { values, options, path, at, isIncomplete } of file.enums) {
    const allowsAlias = optionText(options, 'allow_alias') === 'true';
    let hasAlias = false;
    forEachDuplicate(
      isRising(values) ? [] : values,
      ({ number }) => number,
      (value, first, number) => {
        hasAlias = true;
        if (allowsAlias) return;
        const advice = 'give it a free one, or add: option allow_alias = true;';
        context.error(
          `${value.path} has the number ${number}, as ${first.path} does; ${advice}`,
          value.numberAt,
          firstUse(first.numberAt),
        );
      },
    );
    if (allowsAlias && !hasAlias && !isIncomplete) {
      context.error(`${path} allows aliases but has none; remove the option`, findOption(options, 'allow_alias') ?? at);
    }
  }
}

/** Code generators drop the enum's name from the front of a value's, and change its case. */
export function valuesDifferWithoutPrefix({ file, context }: Check): void {
  for (const declared of file.enums) {
    const prefix = declared.name.replaceAll('_', '').toLowerCase();
    forEachDuplicate(
      declared.values,
      ({ name }) => generatedName(name.toLowerCase(), prefix),
      (value, first) => {
        if (value.number === first.number || value.name === first.name) return;
        const fault = `${value.path} and ${first.name} are one name once case and the enum's name are dropped; rename one`;
        context[hasStrictJson(file, declared) ? 'error' : 'warning'](fault, value.at, firstUse(first.at));
      },
    );
  }
}

function generatedName(name: string, prefix: string): string {
  let at = 0;
  let matched = 0;
  for (; at < name.length && matched < prefix.length; at++) {
    if (name[at] === prefix[matched]) matched++;
    else if (name[at] !== '_') break;
  }
  const rest = matched === prefix.length ? name.slice(at) : '';
  // Only the underscores that start a word with a letter leave a trace.
  return (/[^_]/.test(rest) ? rest : name).replace(/^_+|_(?![a-z])/g, '');
}

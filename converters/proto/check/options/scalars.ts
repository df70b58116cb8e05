import type { Constant, Enum } from '../../ast.ts';
import { integerOf } from '../../constants.ts';
import { warnOfProtoc } from '../../protoc.ts';
import { allowedNumbers, includes } from '../../ranges.ts';
import { isBuiltIn } from '../../resolve/resolver.ts';
import type { ProtoScalar } from '../../scalars.ts';
import type { Check } from '../rule.ts';

const LISTED_VALUES = 12;

/**
 * Checks a constant against a scalar or enum type. Message literals follow the text format, which has a few more
 * spellings.
 */
export function checkScalarValue(
  check: Check,
  type: ProtoScalar | Enum,
  value: Constant,
  subject: string,
  isInLiteral: boolean,
): void {
  const wanted = type.kind === 'enum' ? wantedOfEnum(check, type, value) : wantedOfScalar(type, value, isInLiteral);
  if (wanted && isInLiteral && value.kind === 'name' && type.kind === 'scalar' && type.scalar === 'float') {
    warnOfProtoc(check.context, `${value.text} as a number for ${subject}`, value);
  } else if (wanted) check.context.error(`${subject} has to be ${wanted}`, value);
  else if (type.kind === 'enum' && value.kind === 'integer' && !isInLiteral) {
    warnOfProtoc(check.context, `a number for ${subject}`, value);
  }
}

/** What the value should have been, or undefined if it is right. */
function wantedOfScalar(
  { name, scalar, range }: ProtoScalar,
  value: Constant,
  isInLiteral: boolean,
): string | undefined {
  const word = value.kind === 'name' ? value.text : '';
  if (range) {
    const [least, greatest] = range;
    const fits =
      value.kind === 'integer' &&
      !(least === 0n && value.text.startsWith('-')) &&
      integerOf(value.text) >= least &&
      integerOf(value.text) <= greatest;
    return fits ? undefined : `a whole number from ${least} to ${greatest} (${name})`;
  }
  if (scalar === 'boolean') {
    return (isInLiteral ? /^(?:[tT]rue|[fF]alse|t|f)$/ : /^(?:true|false)$/).test(word) ? undefined : 'true or false';
  }
  if (scalar !== 'float') return value.kind === 'string' ? undefined : 'a string in quotes';
  if (value.kind === 'float' || (value.kind === 'integer' && !/x/i.test(value.text))) return undefined;
  return (isInLiteral ? /^-?(?:inf|infinity|nan)$/i : /^-?(?:inf|nan)$/).test(word)
    ? undefined
    : 'a decimal number, inf or nan';
}

function wantedOfEnum({ names }: Check, type: Enum, value: Constant): string | undefined {
  if (value.kind === 'name') {
    const found = names.ownerOf(type).definitions.get(type.parent, value.text);
    if (found?.kind === 'enum value' && found.parent === type) return undefined;
  } else if (value.kind === 'integer') {
    const number = integerOf(value.text);
    // A feature's zero means "unknown".
    const isUnknown = number === 0n && isBuiltIn(type) && type.path.startsWith('FeatureSet.');
    if (includes(allowedNumbers(type), Number(number)) && !isUnknown) return undefined;
  }
  const listed = type.values.length <= LISTED_VALUES ? `: ${type.values.map(({ name }) => name).join(', ')}` : '';
  return `a value of ${type.path}${listed}`;
}

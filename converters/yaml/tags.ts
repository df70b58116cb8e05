import { InputError, isNumber, Numeral, recordOf, type Span, type Value, ValueRecord } from 'chainbook/plugin';
import { isoTimestamp, OLD_BOOLEANS, resolvePlain } from './scalars.ts';

export const STANDARD_PREFIX = 'tag:yaml.org,2002:';

const BASE64 = /^[A-Za-z\d+/]*={0,2}$/;
const CLOUDFORMATION =
  /^!(?:Ref|Condition|And|Base64|Cidr|Equals|FindInMap|GetAtt|GetAZs|If|ImportValue|Join|Not|Or|Select|Split|Sub|Transform)$/;

/** Takes a collection, or a scalar's text. Gives undefined if that does not fit the tag. */
type Construct = (content: Value, at: Span) => Value | undefined;

function scalar(construct: (source: string, at: Span) => Value | undefined): Construct {
  return (content, at) => (typeof content === 'string' ? construct(content, at) : undefined);
}

function number(source: string, at: Span): number | Numeral | undefined {
  return [resolvePlain(source, '1.2', at), resolvePlain(source, '1.1', at)].find(isNumber);
}

function pairs(content: Value): ValueRecord[] | undefined {
  const isPair = (item: Value): item is ValueRecord => item instanceof ValueRecord && item.keys.length === 1;
  return Array.isArray(content) && content.every(isPair) ? content : undefined;
}

/** https://yaml.org/type/ */
const STANDARD = new Map<string, Construct>(
  Object.entries({
    str: scalar((source) => source),
    null: scalar((source, at) => (resolvePlain(source, '1.2', at) === null ? null : undefined)),
    bool: scalar((source, at) =>
      [resolvePlain(source, '1.2', at), OLD_BOOLEANS.get(source)].find((value) => typeof value === 'boolean'),
    ),
    int: scalar((source, at) => {
      const value = number(source, at);
      return value instanceof Numeral && !value.isInteger ? undefined : value;
    }),
    float: scalar((source, at) => {
      const value = number(source, at);
      return typeof value === 'number' || value?.isInteger ? new Numeral(`${value}.0`) : value;
    }),
    timestamp: scalar(isoTimestamp),
    binary: scalar((source) => BASE64.exec(source.replace(/\s+/g, ''))?.[0]),
    seq: (content) => (Array.isArray(content) ? content : content === '' ? [] : undefined),
    map: (content) => (content instanceof ValueRecord ? content : content === '' ? recordOf([]) : undefined),
    // The reader has made a list of the keys by now, so that they keep their types.
    set: (content) => (Array.isArray(content) ? content : content === '' ? [] : undefined),
    pairs,
    omap: (content) => {
      const entries = pairs(content)?.map((pair) => pair.entries()[0]);
      const record = entries && recordOf(entries);
      return record?.keys.length === entries?.length ? record : undefined;
    },
  } satisfies Record<string, Construct>),
);

/** The value of a node with a tag, given in full. `warn` hears of tags that JSON has no equal of. */
export function applyTag(tag: string, content: Value, at: Span, warn: (message: string) => void): Value {
  if (tag === '!') return content;
  const shown = tag.replace(STANDARD_PREFIX, '!!');
  const construct = tag.startsWith(STANDARD_PREFIX) ? STANDARD.get(shown.slice(2)) : undefined;
  if (construct) {
    const value = construct(content, at);
    if (value === undefined) throw new InputError(`this is no valid ${shown}; correct the value or drop the tag`, at);
    return value;
  }
  if (CLOUDFORMATION.test(tag)) {
    warn(`CloudFormation's short tags were written in their long form, such as {"Ref": …} for !Ref`);
    return cloudFormationCall(tag.slice(1), content);
  }
  warn(`JSON has no tags, so ${shown} was left out and its content kept`);
  return content;
}

function cloudFormationCall(name: string, content: Value): ValueRecord {
  const key = name === 'Ref' || name === 'Condition' ? name : `Fn::${name}`;
  const attribute = name === 'GetAtt' && typeof content === 'string' ? /^([^.]+)\.(.+)$/.exec(content) : null;
  return new ValueRecord([key], [attribute ? attribute.slice(1) : content]);
}

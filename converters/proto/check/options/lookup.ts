import type { Field, Message, MessageConstant, OptionNamePart } from '../../ast.ts';
import { isBuiltIn } from '../../resolve/resolver.ts';
import { reportMissing } from '../references.ts';
import { type Check, withArticle } from '../rule.ts';
import { extendedMessage } from '../rules/extensions.ts';
import type { Site } from './targets.ts';

const ANY_DOMAINS = ['type.googleapis.com', 'type.googleprod.com'];

/** The field or extension of `message` that a part of an option's name means. Reports it if there is none. */
export function findField(check: Check, message: Message, part: OptionNamePart, site: Site): Field | undefined {
  const { names, context } = check;
  if (!part.isExtension) {
    const field = names.fieldOf(message, part.text);
    if (field) return field;
    const isOption = isBuiltIn(message) && message.name === site.target.message;
    const fault = isOption
      ? 'not an option there; check its spelling, or put a custom one in parentheses'
      : `no field of ${message.path}`;
    context.error(`${site.path} sets ${part.text}, which is ${fault}`, part);
    return undefined;
  }
  const meaning = names.resolve(part.text, site.scope);
  if (meaning.kind === 'missing') reportMissing(check, part, meaning, `${site.path} sets the option`);
  else if (meaning.kind === 'field') {
    const owner = meaning.extend ? extendedMessage(names.ownerOf(meaning), meaning.extend) : meaning.parent;
    if (!owner) return undefined;
    if (owner === message || names.fullName(owner) === names.fullName(message)) return meaning;
    context.error(`${site.path} sets ${part.text}, which belongs to ${owner.path} and not to ${message.path}`, part);
  } else context.error(`${site.path} sets ${part.text}, which is ${withArticle(meaning.kind)} and not an option`, part);
  return undefined;
}

/** The message that `[type.googleapis.com/shop.Order]` names in a literal of `holder`. */
export function findAnyType(
  check: Check,
  holder: Message,
  url: OptionNamePart,
  literal: MessageConstant,
): Message | undefined {
  const { names, context } = check;
  const [domain, name] = url.text.split('/');
  const type = names.find(name);
  if (names.fullName(holder) !== 'google.protobuf.Any')
    context.error(`${holder.path} takes no type URL; only Any does`, url);
  else if (literal.entries.length > 1) context.error('an Any with a type URL can have nothing else', url);
  else if (!ANY_DOMAINS.includes(domain)) context.error(`a type URL has to start with ${ANY_DOMAINS[0]}/`, url);
  else if (type?.kind === 'message') return type;
  else if (type || !names.hasUnseenImports) context.error(`${name} is not the full name of a message`, url);
  return undefined;
}

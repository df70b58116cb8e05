import type { Span } from 'chainbook/plugin';
import type { Constant, Field, Message, MessageConstant, Oneof, Option, OptionNamePart } from '../../ast.ts';
import { optionName } from '../../constants.ts';
import { isRepeated, isRequired } from '../../fields.ts';
import { warnOfProtoc } from '../../protoc.ts';
import { DESCRIPTOR_PATH } from '../../resolve/built-in.ts';
import { builtInFile, isBuiltIn } from '../../resolve/resolver.ts';
import { type Check, firstUse } from '../rule.ts';
import { isPseudoOption } from '../rules/field-options.ts';
import { findAnyType, findField } from './lookup.ts';
import { checkScalarValue } from './scalars.ts';
import { isAvailable, type Site, TARGETS } from './targets.ts';

/** A message that options are filling in, with what they have set so far. */
interface Filled {
  message: Message;
  at: Span;
  settings: Map<Field | Oneof, Setting>;
}

interface Setting {
  field: Field;
  at: Span;
  inner?: Filled;
}

/** Plays through the options of a declaration as the compilers do: https://protobuf.com/docs/language-spec#options */
export class OptionChecker {
  private readonly requiredFields = new Map<Message, Field[]>();
  private filled: Filled[] = [];

  constructor(private readonly check: Check) {}

  checkOptions(options: readonly Option[], site: Site): void {
    const message = builtInFile(DESCRIPTOR_PATH)?.definitions.get(undefined, site.target.message);
    if (message?.kind !== 'message') return;
    const root: Filled = { message, at: options[0].name[0], settings: new Map() };
    for (const option of options) {
      const [{ text, isExtension }] = option.name;
      const isPseudo =
        site.target === TARGETS.field && option.name.length === 1 && !isExtension && isPseudoOption(text);
      if (!isPseudo) this.set(root, option, site, false);
    }
    for (const filled of this.filled) this.checkRequired(filled, site);
    this.filled = [];
  }

  private set(root: Filled, option: Option, site: Site, isInLiteral: boolean): void {
    const { names, context } = this.check;
    const { name } = option;
    let target = root;
    for (let index = 0; index < name.length; index++) {
      const part = name[index];
      // Of most built-in messages only the name is known.
      if (target.message.fields.length + target.message.reserved.length === 0 && isBuiltIn(target.message)) return;
      const field = findField(this.check, target.message, part, site);
      if (!field || !isAvailable(this.check, field, part, site)) return;
      if (index === name.length - 1) return this.setField(target, field, option, site, isInLiteral);
      const type = names.typeOf(field);
      if (!type) return;
      if (type.kind !== 'message' || isRepeated(field)) {
        const reason = isRepeated(field) ? 'it is repeated, so each value is a whole { … }' : 'it is not a message';
        return context.error(
          `${site.path} cannot set a part of ${optionName(name.slice(0, index + 1))}: ${reason}`,
          part,
        );
      }
      const setting = this.record(target, field, part, site);
      target = setting.inner ??= this.start(type, part);
    }
  }

  private setField(
    target: Filled,
    field: Field,
    { name, value, lacksColon }: Option,
    site: Site,
    isInLiteral: boolean,
  ): void {
    const { names, context } = this.check;
    const part = name[name.length - 1];
    const subject = `${optionName(name)} on ${site.path}`;
    const earlier = isRepeated(field) ? undefined : target.settings.get(field);
    if (earlier && isInLiteral && names.typeOf(field)?.kind === 'message')
      warnOfProtoc(context, `${subject} twice`, part);
    else if (earlier) return context.error(`${subject} is set twice`, part, firstUse(earlier.at));
    const setting = this.record(target, field, part, site);
    if (value.kind === 'list' && !isRepeated(field))
      return context.error(`${subject} takes one value, not a list`, value);
    for (const item of value.kind === 'list' ? value.items : [value]) {
      if (lacksColon && item.kind !== 'message')
        return context.error(`${subject} needs a ":" before its values`, value);
      setting.inner = this.checkValue(field, item, subject, site, isInLiteral);
    }
  }

  private checkValue(
    field: Field,
    value: Constant,
    subject: string,
    site: Site,
    isInLiteral: boolean,
  ): Filled | undefined {
    const type = field.keyType ? this.check.names.entryOf(field) : this.check.names.typeOf(field);
    if (!type) return undefined;
    if (type.kind !== 'message') checkScalarValue(this.check, type, value, subject, isInLiteral);
    else if (value.kind === 'message') return this.checkLiteral(type, value, site);
    else this.check.context.error(`${subject} has to be a message in braces: { … }`, value);
    return undefined;
  }

  private checkLiteral(message: Message, literal: MessageConstant, site: Site): Filled {
    const filled = this.start(message, literal);
    for (const entry of literal.entries) {
      const [part] = entry.name;
      if (!part.text.includes('/')) {
        this.set(filled, entry, site, true);
        continue;
      }
      const type = findAnyType(this.check, message, part, literal);
      if (entry.value.kind !== 'message')
        this.check.context.error(`${part.text} needs a message in braces`, entry.value);
      else if (type) this.checkLiteral(type, entry.value, site);
    }
    return filled;
  }

  private start(message: Message, at: Span): Filled {
    const filled: Filled = { message, at, settings: new Map() };
    this.filled.push(filled);
    return filled;
  }

  private record({ settings }: Filled, field: Field, at: OptionNamePart, site: Site): Setting {
    const setting = settings.get(field) ?? { field, at };
    settings.set(field, setting);
    if (!field.oneof) return setting;
    const rival = settings.get(field.oneof) ?? setting;
    settings.set(field.oneof, rival);
    if (rival !== setting) {
      const fault = `${site.path} sets both ${rival.field.name} and ${field.name} of the oneof ${field.oneof.path}`;
      this.check.context.error(fault, at, firstUse(rival.at));
    }
    return setting;
  }

  private checkRequired({ message, at, settings }: Filled, site: Site): void {
    const required = this.requiredFields.get(message) ?? message.fields.filter(isRequired);
    this.requiredFields.set(message, required);
    const missing = required.find((field) => !settings.has(field));
    if (missing) this.check.context.error(`this option on ${site.path} lacks the required field ${missing.path}`, at);
  }
}

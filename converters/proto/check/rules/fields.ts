import type { Field, Syntax } from '../../ast.ts';
import { describeSyntax, hasImplicitPresence, isClosed, isEdition } from '../../resolve/features.ts';
import { protoScalars } from '../../scalars.ts';
import type { Check } from '../rule.ts';

export function labelsFitTheirPlace({ file, fields, context }: Check): void {
  for (const field of fields) {
    const { label, path } = field;
    if (label) {
      const fault = labelFault(field, label.text, file.syntax);
      if (fault) context.error(`${path} cannot be ${label.text}: ${fault}`, label);
    } else if (file.syntax === 'proto2' && !field.oneof && !field.keyType) {
      context.error(`${path} needs a label in proto2: optional, required or repeated`, field.type);
    }
  }
}

function labelFault(field: Field, label: string, syntax: Syntax): string | undefined {
  if (field.oneof) return 'the fields of a oneof take no label';
  if (field.keyType) return 'a map takes no label';
  if (label === 'repeated') return undefined;
  if (isEdition(syntax)) return 'editions have no such label; drop it, or set features.field_presence';
  if (label === 'optional') return undefined;
  if (syntax === 'proto3') return 'proto3 has no required fields; drop the label';
  return field.extend && 'an extension is optional or repeated';
}

export function mapsAreWellFormed({ fields, context }: Check): void {
  for (const { keyType, path, oneof, extend, at } of fields) {
    if (!keyType) continue;
    const key = protoScalars.get(keyType.text);
    if (!key || key.scalar === 'float' || key.scalar === 'bytes') {
      context.error(`the map ${path} cannot have ${keyType.text} keys; use string, bool or an integer type`, keyType);
    }
    if (oneof || extend) {
      context.error(`the map ${path} cannot be ${oneof ? 'in a oneof' : 'an extension'}; wrap it in a message`, at);
    }
  }
}

export function oneofsHaveFields({ file, context }: Check): void {
  for (const { oneofs } of file.messages) {
    for (const { fields, isIncomplete, path, at } of oneofs) {
      if (fields.length === 0 && !isIncomplete) context.error(`the oneof ${path} needs at least one field`, at);
    }
  }
}

export function groupsAreWellFormed({ file, fields, context }: Check): void {
  for (const { group, at } of fields) {
    if (!group) continue;
    if (file.syntax !== 'proto2') {
      context.error(`${describeSyntax(file.syntax)} has no groups; make ${group.path} a message and a field`, at);
    } else if (!/^[A-Z]/.test(group.name)) context.error(`the group ${group.path} has to start with a capital`, at);
  }
}

export function closedEnumsHavePresence({ file, fields, names, context }: Check): void {
  if (file.syntax === 'proto2') return;
  for (const field of fields) {
    const type = names.typeOf(field);
    if (type?.kind !== 'enum' || !isClosed(names, type)) continue;
    const subject = `${field.path} has the closed enum ${field.type.text} as its type`;
    if (file.syntax === 'proto3') context.error(`${subject}, which proto3 cannot use`, field.type);
    else if (hasImplicitPresence(file, field))
      context.error(`${subject}, so its presence cannot be implicit`, field.type);
  }
}

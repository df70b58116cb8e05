import type { Message } from '../../ast.ts';
import { describeSyntax, isAtLeast } from '../../resolve/features.ts';
import { MOST_PACKAGE_PARTS } from '../../resolve/resolver.ts';
import { type Check, firstUse, forEachDuplicate } from '../rule.ts';

const LONGEST_PACKAGE = 511;
const DEEPEST_MESSAGE = 31;

export function importsAreDistinct({ file, context }: Check): void {
  forEachDuplicate(
    file.imports,
    ({ path }) => path.text,
    ({ path }, first) => context.error(`"${path.text}" is imported twice; remove one`, path, firstUse(first.path)),
  );
}

export function importPathsArePlain({ file, context }: Check): void {
  for (const { path } of file.imports) {
    if (path.text === '' || /(?:^|\/)\.{0,2}\/|(?:^|\/)\.{0,2}$/.test(path.text)) {
      context.error(
        `the import "${path.text}" has to be a path from the root of the module, with no "." or ".."`,
        path,
      );
    }
  }
}

export function importModifiersFitSyntax({ file, context }: Check): void {
  const hasOptionImports = isAtLeast(file.syntax, '2024');
  let isAfterOptionImport = false;
  for (const { modifier, path } of file.imports) {
    if (modifier?.text === (hasOptionImports ? 'weak' : 'option')) {
      context.error(`${describeSyntax(file.syntax)} has no "import ${modifier.text}"; use a plain import`, modifier);
    } else if (modifier?.text === 'option') isAfterOptionImport = true;
    else if (isAfterOptionImport) context.error(`move the import "${path.text}" above each "import option"`, path);
  }
}

export function packageIsShortEnough({ file: { package: name }, context }: Check): void {
  if (name && (name.text.length > LONGEST_PACKAGE || name.text.split('.').length > MOST_PACKAGE_PARTS)) {
    context.error(`a package can have at most ${LONGEST_PACKAGE} characters in ${MOST_PACKAGE_PARTS} parts`, name);
  }
}

export function messagesAreShallowEnough({ file, context }: Check): void {
  for (const message of file.messages) {
    let depth = 0;
    for (let outer: Message | undefined = message; outer; outer = outer.parent) depth++;
    if (depth === DEEPEST_MESSAGE + 1) {
      context.error(`${message.name} is nested more than ${DEEPEST_MESSAGE} messages deep; move it out`, message.at);
    }
  }
}

import type { Context } from 'chainbook/plugin';
import { Findings } from '../../common/findings.ts';
import type { ProtoFile, Syntax } from '../ast.ts';
import { describeSyntax } from '../resolve/features.ts';
import { builtInFile, Resolver } from '../resolve/resolver.ts';
import type { Check, Rule } from './rule.ts';

/** In the order of preference. The first is what the compilers assume. */
const GUESSES: Syntax[] = ['proto2', 'proto3', '2023', '2024'];

/** Runs rules on a file, and gives its names for further use. A file that states no syntax gets the one that fits. */
export function checkProto(file: ProtoFile, rules: readonly Rule[], context: Context): Resolver {
  const names = new Resolver(file);
  if (!file.isSyntaxKnown) file.syntax = fittingSyntax(names, rules);
  if (!file.syntaxAt) {
    const line = /^\d/.test(file.syntax) ? `edition = "${file.syntax}";` : `syntax = "${file.syntax}";`;
    context.warning(
      `there is no syntax line, so this was read as ${describeSyntax(file.syntax)}; start with: ${line}`,
      0,
    );
  }
  runRules(names, rules, context);
  return names;
}

function fittingSyntax(names: Resolver, rules: readonly Rule[]): Syntax {
  let best = { syntax: GUESSES[0], errors: Infinity };
  for (const syntax of GUESSES) {
    const findings = new Findings();
    names.file.syntax = syntax;
    runRules(names, rules, findings);
    if (findings.counts.error < best.errors) best = { syntax, errors: findings.counts.error };
    if (best.errors === 0) break;
  }
  return best.syntax;
}

function runRules(names: Resolver, rules: readonly Rule[], context: Context): void {
  const { file } = names;
  const forOptions = file.imports.filter(({ modifier }) => modifier?.text === 'option');
  const optionImports = new Set(forOptions.map(({ path }) => builtInFile(path.text)));
  const check: Check = { file, fields: names.definitions.fields, names, context, unseen: new Set(), optionImports };
  for (const rule of rules) rule(check);
}

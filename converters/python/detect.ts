const STRINGS_AND_COMMENTS = /("""|''')[^]*?(?:\1|$)|"(?:[^"\\\n]|\\.)*"?|'(?:[^'\\\n]|\\.)*'?|#.*/g;
const STATEMENT =
  /^(?:>>> |In ?\[\d+\]:|Out ?\[\d+\]:|from [\w.]+ import |import [a-z_][\w.]*(?:$|,| as )|@dataclass|class \w+(?:\(.*\))?:$|(?:async )?def \w+\(.*(?:[:(,])$|if __name__|(?:if|for \w+ in|with) .*:$|\(Pdb\) )/m;
/** Words and reprs that no other language has in a value's place. */
const VALUE =
  /(?:^|[[({,:=])\s?(?:(?:None|True|False) *(?:$|[\])},])|datetime\.\w+\(|(?:Decimal|UUID|OrderedDict|defaultdict|Counter|deque|ObjectId|array)\(|<\w+\.\w+(?::| object)|[A-Z]\w*\(\w+=|[ub]')|^<QuerySet /m;
const PRINTED_MODEL = /^\w+=\S.* \w+=\S/;
/** Perl, Elixir, SQL and the schema languages. */
const OTHER_LANGUAGE = /=>|%[\w.]*\{|\$\w|;$|^\s*(?:defmodule|INSERT|CREATE|<[?!\w][^>\n]*>\s*<)/im;

export function detectPython(head: string): number {
  const code = head.replace(STRINGS_AND_COMMENTS, (token) => (token[0] === '#' ? '' : token[0])).trim();
  const trimmed = code
    .split('\n')
    .map((line) => line.trim())
    .filter(Boolean)
    .join('\n');
  if (STATEMENT.test(trimmed)) return 0.9;
  if (OTHER_LANGUAGE.test(trimmed)) return 0;
  const isLiteral = /^(?:return |[\w.]+(?:: .*)? ?= ?)?(?:[[({<]|[\w.]+\()/.test(trimmed);
  if (VALUE.test(trimmed)) return isLiteral || PRINTED_MODEL.test(trimmed) ? 0.9 : 0.3;
  if (isLiteral && /[{,]\s?' ?:/.test(trimmed)) return 0.8;
  if (PRINTED_MODEL.test(trimmed) || /^\w+ ?= ?(?:\[\s?)?\{\s?" ?:/.test(trimmed)) return 0.7;
  if (/^\[\s?['(]|^\(\s?['"\d]/.test(trimmed)) return 0.65;
  return /^\w+ ?= ?[[({'"\d]/.test(trimmed) ? 0.3 : 0;
}

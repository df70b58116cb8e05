const TOKENS = /("(?:[^"\\\n]|\\.)*"?)(\s*:\s*("(?:[^"\\\n]|\\.)*"?|\{)?)?|[{}[\]]/g;
const DIALECT = /^"https?:\/\/json-schema\.org\//;
const KEYWORD =
  /^"(?:\$\w+|x-.*|id|type|title|description|properties|items|required|definitions|(?:all|any|one)Of|(?:additional|pattern|unevaluated)Properties|(?:min|max|unique|prefix)Items|examples|default)"$/;
const TYPED_MEMBER = /"type"\s*:\s*(?:\[\s*)?"(?:object|array|string|number|integer|boolean)"|"\$ref"\s*:\s*"/g;

/** Every schema is JSON too, and data may have a `type` or name its `$schema`, so only clear signs count. */
export function detectJsonSchema(head: string): number {
  if (!/^\s*\{/.test(head)) return 0;
  const top = topLevelMembers(head);
  if (DIALECT.test(top.get('"$schema"') ?? '')) return 0.95;
  if ((top.has('"openapi"') || top.has('"swagger"')) && /"(?:schemas|definitions)"\s*:|"#\/\w+\//.test(head))
    return 0.92;
  if (![...top.keys()].every((key) => KEYWORD.test(key))) return 0;

  const opens = (key: string): boolean => top.get(key) === '{';
  const type = top.get('"type"');
  const typedCount = head.match(TYPED_MEMBER)?.length ?? 0;
  const isTyped = (type === '"object"' && opens('"properties"')) || (type === '"array"' && opens('"items"'));
  return (isTyped && typedCount > 1) || (opens('"$defs"') && typedCount > 0) ? 0.92 : 0;
}

/** Each key of the outermost object, in its quotes, with its value if that is a string, or `{` for an object. */
function topLevelMembers(head: string): Map<string, string> {
  const members = new Map<string, string>();
  let depth = 0;
  for (const [token, text, colon, value = ''] of head.matchAll(TOKENS)) {
    if (colon && depth === 1) members.set(text, value);
    if (token === '{' || token === '[' || value === '{') depth++;
    else if (!text && --depth === 0) break;
  }
  return members;
}

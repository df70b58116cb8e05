/** What mysql, mariadb, sqlite3, SQL*Plus and psql print before a statement. */
export const PROMPT = /(?:mysql|sqlite|SQL|(?:MariaDB|MySQL) \[[^\]\n]{1,64}\])>|[\w-]{1,63}=[*!]?[#>](?=\s|$)/y;

/** What they print before its later lines. */
export const CONTINUATION_PROMPT = /(?:->|\.\.\.>|[\w-]{1,63}[-(][*!]?[#>])(?=\s)|(?<=\n {1,2})\d{1,3}(?= {2})/y;

/** The same, where a line ends inside a string. */
export const PROMPT_IN_STRING = /(?: {4}['"]>| {3}\.\.\.>|[\w-]{1,63}'[*!]?[#>]) /y;

/** What they answer to a statement that gives no rows. */
export const REPLY =
  /(?:(?:INSERT \d+|UPDATE|DELETE|COPY|SELECT) \d+|(?:CREATE|ALTER|DROP) [A-Z]+|BEGIN|COMMIT|SET|(?:Query OK|Records:|Rows matched:|Empty set|Database changed|Time:|Expanded display|You are now connected|\d+ rows? (?:in set|created|inserted)|Table created|Commit complete).*)[ \t]*$/my;

export function startsWithPrompt(line: string): boolean {
  PROMPT.lastIndex = 0;
  return PROMPT.test(line);
}

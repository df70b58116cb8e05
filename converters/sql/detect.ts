const DUMP_HEADER = /^(?:--|#) (?:PostgreSQL database|MySQL|MariaDB|phpMyAdmin SQL) (?:cluster )?dump/im;
const PROMPT = /^(?:mysql|sqlite|SQL|MariaDB \[[^\]\n]{1,64}\])> |^\w{1,63}=\*?# /m;
const PRINTED =
  /^(?:-\[ RECORD 1 \]|\*{9,40} 1\. row \*|[+┌][-─]{2}[-─+┬]*[+┐]\r?\n[|│]|-{2,}\+[-+]+\r?$|\(\d+ rows?\)\r?$)/m;
const MARKDOWN_TABLE = /^\|.*\r?\n\|[ :]*-[-|: ]*$/m;
const COMMENTS = /--.*|\/\*[^]*?(?:\*\/|$)|^(?:#|rem\b|prompt\b).*/gim;
const DATA =
  /(?:^|;)[ \t]*(?:(?:INSERT|REPLACE)\s[^;]{0,2000}?\b(?:VALUES?\s*\(|SET\s|SELECT\s)|CREATE\s+(?:\w+\s+){0,3}TABLE\s[^;(]{1,200}\(|COPY\s[^;]{1,2000}\sFROM\s+stdin)/im;
const OPENING =
  /^\s*(?:[\\.][a-z]|(?:INSERT|REPLACE|CREATE|DROP|ALTER|COPY|SET|USE|BEGIN|START|PRAGMA|LOCK|DELETE|TRUNCATE|DELIMITER|IF|GO|SELECT|CONN|CONNECT|WHENEVER|SPOOL)(?:;|\s+[^\s=:]))/i;
const DEFINITION =
  /^(?:CREATE|DROP|ALTER)\s+(?:OR\s+REPLACE\s+)?(?:TABLE|DATABASE|SCHEMA|FUNCTION|TYPE|EXTENSION|USER)\s/im;

export function detectSql(head: string): number {
  if (DUMP_HEADER.test(head)) return 0.95;
  const code = head.replace(COMMENTS, '');
  const opensAsSql = OPENING.test(code);
  // Other languages hold SQL in their strings and comments, so it counts for little unless the text starts with it.
  if (DATA.test(code) && opensAsSql) return 0.95;
  const start = head.slice(0, 2000);
  if (PROMPT.test(start)) return 0.9;
  if (PRINTED.test(start)) return /^\s*(?:[{<#]|\/[/*]|""")/.test(start) ? 0.3 : 0.85;
  if (opensAsSql && DEFINITION.test(code)) return 0.8;
  if (start.trimStart().startsWith('|') && MARKDOWN_TABLE.test(start)) return 0.7;
  return DATA.test(code) ? 0.3 : 0;
}

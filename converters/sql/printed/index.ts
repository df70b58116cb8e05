import type { Database } from '../database.ts';
import type { SqlTokens } from '../script/tokens.ts';
export function takePrintedResult(sql: SqlTokens, database: Database, queried?: string): boolean { return !sql && !database && !queried; }

import { Char } from 'chainbook/plugin';
import type { Rpc, RpcType, Service } from '../ast.ts';
import { readOptionStatement } from './options.ts';
import type { StatementReader } from './statements.ts';

/** What follows the word `service`. */
export function readService(reader: StatementReader, above: string): Service {
  const at = reader.readName('a name for the service');
  const { text: name } = at;
  const comment = reader.openBlock(`the name of the service ${name}`, above);
  const service: Service = { kind: 'service', name, path: name, at, comment, options: [], rpcs: [] };
  reader.readBlock({}, `the service ${name}`, at, (rpcComment) => {
    if (reader.takeKeyword('option')) service.options.push(readOptionStatement(reader));
    else if (reader.takeKeyword('rpc')) service.rpcs.push(readRpc(reader, service, rpcComment));
    else reader.expected('"rpc", "option" or "}"');
  });
  return service;
}

function readRpc(reader: StatementReader, service: Service, above: string): Rpc {
  const at = reader.readName('a name for the rpc');
  const path = `${service.name}.${at.text}`;
  const request = readRpcType(reader, 'request');
  if (!reader.takeKeyword('returns')) reader.expected(`"returns" after the request of ${path}`);
  const response = readRpcType(reader, 'response');
  const hasBlock = reader.takeMark(Char.OpenBrace);
  const comment = hasBlock ? reader.withTrailingComment(above) : reader.endStatement(`the rpc ${path}`, above);
  const rpc: Rpc = { kind: 'rpc', name: at.text, path, at, comment, options: [], request, response };
  if (!hasBlock) return rpc;
  reader.readBlock({}, `the rpc ${path}`, at, () => {
    if (!reader.takeKeyword('option')) reader.expected('"option" or "}"');
    rpc.options.push(readOptionStatement(reader));
  });
  return rpc;
}

function readRpcType(reader: StatementReader, role: string): RpcType {
  reader.expectMark(Char.OpenParen, `"(" and the type of the ${role}`);
  const { pos } = reader;
  const isStream = reader.takeKeyword('stream') && reader.next() !== Char.CloseParen;
  if (!isStream) reader.pos = pos;
  const { text, start, end } = reader.readTypeName(`a message as the ${role}`);
  reader.expectMark(Char.CloseParen, `")" after the one type of the ${role}`);
  return { text, start, end, isStream };
}

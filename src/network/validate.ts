import { addDecimals } from './decimal';
import { FORMAT, MAX_HORIZON, MAX_INPUTS, MAX_NODES, NEWEST_VERSION, VERSION } from './document';
import { nodeIndex, withLowestVersion } from './document';
import type {
  Attributes,
  Edge,
  Horizon,
  Input,
  NetworkDocument,
  NetworkNode,
  Time,
} from './document';
import { describe, readChoice, readList, readNumber, readObject, readText } from './fields';
import { wrongValue } from './fields';
import { InputError } from './input-error';
import { requireSymmetric } from './symmetry';

/** Room for a control input and a malicious one on every node. B is stored dense. */

type NodeIndex = ReadonlyMap<string, number>;

/**
 * Every document from outside passes through here. Returns a fresh copy without unknown fields, in which
 * repeated edges, and an input's repeated drives, are summed. Throws an InputError otherwise.
 */
export function validateDocument(value: unknown): NetworkDocument {
  const raw = readObject(value, 'The document');
  checkHeader(raw);
  const header: Omit<NetworkDocument, 'nodes' | 'edges' | 'inputs'> = {
    format: FORMAT,
    version: VERSION,
  };
  if (isGiven(raw.name)) header.name = readText(raw.name, '"name"');
  if (typeof raw.notes === 'string' && raw.notes !== '') header.notes = raw.notes;
  if (isGiven(raw.time)) header.time = readChoice(raw.time, '"time"', ['discrete', 'continuous']);
  if (isGiven(raw.horizon)) header.horizon = readHorizon(raw.horizon, header.time ?? 'discrete');
  const nodes = readEntries(raw.nodes, 'nodes', MAX_NODES, readNode);
  const index = nodeIndex({ nodes });
  const edges = readEdges(raw.edges, index);
  const inputs = readEntries(raw.inputs, 'inputs', MAX_INPUTS, (entry, place) =>
    readInput(entry, place, index),
  );
  const outputs = readOutputs(raw.outputs ?? [], index);
  const symmetric = raw.symmetric ?? false;
  if (typeof symmetric !== 'boolean') throw wrongValue('"symmetric"', 'true or false', symmetric);
  const document = withLowestVersion({ ...header, nodes, edges, inputs, outputs, symmetric });
  if (symmetric) requireSymmetric(document);
  return document;
}

/** Writers in other languages put null for an optional field that they do not have. */
function isGiven(value: unknown): boolean {
  return value !== undefined && value !== null;
}

function checkHeader({ format, version }: Record<string, unknown>): void {
  if (format !== FORMAT) {
    const found = format === undefined ? 'missing' : describe(format);
    throw new InputError(
      `This is not an ECM Studio document: "format" must be "${FORMAT}", but it is ${found}.`,
    );
  }
  if (typeof version === 'number' && version > NEWEST_VERSION) {
    throw new InputError(
      `This document is version ${version}, from a newer ECM Studio; this one reads up to version ${NEWEST_VERSION}. Update ECM Studio to open it.`,
    );
  }
  if (version !== VERSION && version !== NEWEST_VERSION) {
    throw wrongValue('"version"', `${VERSION} or ${NEWEST_VERSION}`, version);
  }
}

function readHorizon(value: unknown, time: Time): Horizon {
  if (value === 'infinite') return value;
  const whole = time === 'discrete';
  if (typeof value !== 'number' || !(value > 0) || (whole && !Number.isInteger(value))) {
    const wanted = whole ? 'a whole number of steps from 1 up' : 'a duration above 0';
    throw wrongValue('The horizon', `${wanted}, or "infinite"`, value);
  }
  if (value > MAX_HORIZON) {
    throw new InputError(
      `The horizon is ${count(value)} and the limit is ${count(MAX_HORIZON)}. Use a shorter one, or "infinite".`,
    );
  }
  return value;
}

function count(value: number): string {
  return value < 1e15 ? value.toLocaleString('en-US') : String(value);
}

/** A list of limited length whose entries have distinct ids. */
function readEntries<T extends { id: string }>(
  value: unknown,
  name: string,
  limit: number,
  read: (entry: Record<string, unknown>, place: string) => T,
): T[] {
  const list = readList(value, `"${name}"`);
  if (list.length > limit) {
    throw new InputError(
      `The network has ${count(list.length)} ${name} and the limit is ${count(limit)}.`,
    );
  }
  const places = new Map<string, string>();
  return Array.from(list, (item, position) => {
    const place = `${name}[${position}]`;
    const entry = read(readObject(item, place), place);
    if (entry.id === '') throw new InputError(`${place}.id is empty.`);
    if (places.has(entry.id)) {
      throw new InputError(
        `${place}.id is ${describe(entry.id)}, which is already the id of ${places.get(entry.id)}.`,
      );
    }
    places.set(entry.id, place);
    return entry;
  });
}

function readNode(raw: Record<string, unknown>, place: string): NetworkNode {
  const node: NetworkNode = { id: readText(raw.id, `${place}.id`) };
  if (isGiven(raw.label)) node.label = readText(raw.label, `${place}.label`);
  if (isGiven(raw.x)) node.x = readNumber(raw.x, `${place}.x`);
  if (isGiven(raw.y)) node.y = readNumber(raw.y, `${place}.y`);
  const attributes = readAttributes(raw.attributes);
  return attributes ? { ...node, attributes } : node;
}

/**
 * Keeps the values that are text, numbers, true or false. The rest are dropped like any unknown
 * field, since a version 1 document may hold anything under this name and must still open.
 */
function readAttributes(value: unknown): Attributes | undefined {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return undefined;
  const entries = Object.entries(value).flatMap(([name, entry]): [string, string | number][] => {
    if (typeof entry === 'boolean') return [[name, String(entry)]];
    return typeof entry === 'string' || Number.isFinite(entry) ? [[name, entry]] : [];
  });
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

function readOutputs(value: unknown, index: NodeIndex): string[] {
  const list = readList(value, '"outputs"');
  return [...new Set(Array.from(list, (id, k) => readNodeId(id, `outputs[${k}]`, index)))];
}

function readNodeId(value: unknown, place: string, index: NodeIndex): string {
  const id = readText(value, place);
  if (!index.has(id)) throw new InputError(`${place} is ${describe(id)}, but no node has that id.`);
  return id;
}

function readEdge(value: unknown, place: string, index: NodeIndex): Edge {
  const raw = readObject(value, place);
  return {
    source: readNodeId(raw.source, `${place}.source`, index),
    target: readNodeId(raw.target, `${place}.target`, index),
    weight: readNumber(raw.weight, `${place}.weight`),
  };
}

/** The edge's place in A, or NaN unless both of its ends are ids. */
function pairOf(edge: Edge | null, index: NodeIndex): number {
  return edge ? index.get(edge.target)! * index.size + index.get(edge.source)! : NaN;
}

function readEdges(value: unknown, index: NodeIndex): Edge[] {
  const edges: Edge[] = [];
  // For each ordered pair, 1 + its place in `edges`.
  const slots = new Int32Array(index.size ** 2);
  const list = readList(value, '"edges"');
  for (let position = 0; position < list.length; position++) {
    let edge = list[position] as Edge;
    let pair = pairOf(edge, index);
    // Building a field's name for a message is slow, so it is done only if a quick check fails.
    if (Number.isNaN(pair) || !Number.isFinite(edge.weight)) {
      edge = readEdge(edge, `edges[${position}]`, index);
      pair = pairOf(edge, index);
    }
    const { source, target, weight } = edge;
    if (slots[pair] === 0) {
      slots[pair] = edges.push({ source, target, weight });
    } else {
      const first = edges[slots[pair] - 1];
      first.weight = addRepeat(first.weight, weight, `edges[${position}].weight`);
    }
  }
  return edges;
}

function readInput(raw: Record<string, unknown>, place: string, index: NodeIndex): Input {
  const id = readText(raw.id, `${place}.id`);
  const gains = new Map<string, number>();
  for (const [position, item] of readList(raw.drives, `${place}.drives`).entries()) {
    const at = `${place}.drives[${position}]`;
    const drive = readObject(item, at);
    const node = readNodeId(drive.node, `${at}.node`, index);
    const gain = readNumber(drive.gain, `${at}.gain`);
    gains.set(node, addRepeat(gains.get(node) ?? 0, gain, `${at}.gain`));
  }
  const drives = Array.from(gains, ([node, gain]) => ({ node, gain }));
  if (!isGiven(raw.role)) return { id, drives };
  return { id, role: readChoice(raw.role, `${place}.role`, ['control', 'malicious']), drives };
}

function addRepeat(earlier: number, value: number, place: string): number {
  const sum = addDecimals(earlier, value);
  if (Number.isFinite(sum)) return sum;
  throw new InputError(`${place} repeats an earlier entry, and their sum is too large a number.`);
}

import type { Input, NetworkDocument } from './document';
import { freshId } from './edits';
import { InputError } from './input-error';

/** Gives each of the nodes an input of its own. */
export function addInputs(document: NetworkDocument, nodes: readonly string[]): NetworkDocument {
  const ids = document.inputs.map(({ id }) => id);
  const added = nodes.map((node): Input => {
    ids.push(freshId(ids, 'u', ids.length));
    return { id: ids[ids.length - 1], drives: [{ node, gain: 1 }] };
  });
  return { ...document, inputs: [...document.inputs, ...added] };
}

export function drivenNodes({ inputs }: NetworkDocument): Set<string> {
  return new Set(inputs.flatMap(({ drives }) => drives.map(({ node }) => node)));
}

/** An input that comes to drive nothing is removed. */
function changeDrives(
  document: NetworkDocument,
  change: (input: Input) => Input['drives'],
): NetworkDocument {
  const inputs = document.inputs.flatMap((input) => {
    const drives = change(input);
    return drives.length === 0 && input.drives.length > 0 ? [] : [{ ...input, drives }];
  });
  return { ...document, inputs };
}

/** Makes all the nodes driven or, if they all are, none of them. */
export function toggleInputs(document: NetworkDocument, nodes: readonly string[]): NetworkDocument {
  const driven = drivenNodes(document);
  const undriven = nodes.filter((node) => !driven.has(node));
  if (undriven.length) return addInputs(document, undriven);
  const chosen = new Set(nodes);
  return changeDrives(document, ({ drives }) => drives.filter(({ node }) => !chosen.has(node)));
}

/** Zero stops the input from driving the node. */
export function setGain(
  document: NetworkDocument,
  input: string,
  node: string,
  gain: number,
): NetworkDocument {
  return changeDrives(document, ({ id, drives }) => {
    if (id !== input) return drives;
    if (gain === 0) return drives.filter((drive) => drive.node !== node);
    if (!drives.some((drive) => drive.node === node)) return [...drives, { node, gain }];
    return drives.map((drive) => (drive.node === node ? { node, gain } : drive));
  });
}

/** Moves what drives one node to another, with its gain: one input, or else all of them. */
export function moveDrives(
  document: NetworkDocument,
  from: string,
  to: string,
  input?: string,
): NetworkDocument {
  if (from === to) return document;
  return changeDrives(document, ({ id, drives }) => {
    if ((input ?? id) !== id || !drives.some(({ node }) => node === from)) return drives;
    if (drives.some(({ node }) => node === to))
      throw new InputError(`The input ${id} drives that node already.`);
    return drives.map((drive) => (drive.node === from ? { ...drive, node: to } : drive));
  });
}

export function setRole(
  document: NetworkDocument,
  ids: readonly string[],
  role: NonNullable<Input['role']>,
): NetworkDocument {
  const inputs = document.inputs.map((input) =>
    ids.includes(input.id) ? { ...input, role } : input,
  );
  return { ...document, inputs };
}

/** Doubles the inputs, spread evenly over the nodes that have none: more inputs condition W better. */
export function spreadInputs(document: NetworkDocument): NetworkDocument {
  const driven = drivenNodes(document);
  const free = document.nodes.filter(({ id }) => !driven.has(id));
  const candidates = free.length ? free : document.nodes;
  const count = Math.min(candidates.length, Math.max(1, document.inputs.length));
  const chosen = Array.from({ length: count }, (_, k) =>
    Math.floor(((k + 0.5) * candidates.length) / count),
  );
  return addInputs(
    document,
    chosen.map((k) => candidates[k].id),
  );
}

/** One input of gain 1 on each of these nodes, numbered from u1. */
export function inputsOn(nodes: readonly string[]): Input[] {
  return nodes.map((node, k) => ({ id: `u${k + 1}`, drives: [{ node, gain: 1 }] }));
}

/**
 * Makes exactly these nodes the driven ones. Where inputs have been given a name, role, gain or
 * second node, those on the nodes that stay are kept. Otherwise all are numbered afresh.
 */
export function setDrivenNodes(
  document: NetworkDocument,
  nodes: readonly string[],
): NetworkDocument {
  const [driven, chosen] = [drivenNodes(document), new Set(nodes)];
  const added = [...chosen].filter((node) => !driven.has(node));
  if (added.length === 0 && chosen.size === driven.size) return document;
  if (document.inputs.length === driven.size && document.inputs.every(isPlain))
    return { ...document, inputs: inputsOn([...chosen]) };
  const kept = changeDrives(document, ({ drives }) =>
    drives.filter(({ node }) => chosen.has(node)),
  );
  return addInputs(kept, added);
}

function isPlain({ id, role, drives }: Input): boolean {
  return /^u\d+$/.test(id) && role !== 'malicious' && drives.length === 1 && drives[0].gain === 1;
}

// Reads and writes files for the import and export dialogs.
import type { Stability } from '../api/analysis';
import {
  checkSize,
  documentStability,
  exportFile,
  importInputs,
  importNetwork,
  networkToOpen,
  scoresCsv,
  summaryOf,
  WRITERS,
  type NamedBytes,
  type Opened,
  type RankingFile,
  type ReadOptions,
  type Scaling,
  type Summary,
} from '../api/files';
import type { Matrix, Objective } from '../api/model';
import {
  describesNodes,
  importNodes,
  isNetworkFirst,
  MAX_TABLE_BYTES,
  readNodeValues,
  withNodeTable,
  type NodeTable,
  type ValuesShape,
} from '../api/node-tables';
import type { NetworkDocument, NetworkNode } from '../network/document';
import { InputError } from '../network/input-error';
import { makeUndirected } from '../network/symmetry';
import { reportProgress } from './progress';
import { serve } from './serve';

export interface ImportRequest {
  /** Requests with the same serial number have the same file and options. */
  serial: number;
  file: File;
  options: ReadOptions;
}

interface Import {
  serial: number;
  opened: Opened<NetworkDocument>;
  stability?: Stability;
}

/** The preview's network stays here, so that only its summary crosses to the page. */
let last: Import | undefined;

async function bytesOf(file: File): Promise<NamedBytes> {
  checkSize(file.size);
  const buffer = await file.arrayBuffer().catch(() => {
    throw new InputError('The file cannot be read. Is it a folder, or has it changed since?');
  });
  return { name: file.name, bytes: new Uint8Array(buffer) };
}

async function importFor({ serial, file, options }: ImportRequest): Promise<Import> {
  if (last?.serial !== serial) {
    last = { serial, opened: await importNetwork(await bytesOf(file), options) };
  }
  return last;
}

function stabilityOf(imported: Import): Stability {
  if (!imported.opened.ok) throw new InputError(imported.opened.message);
  return (imported.stability ??= documentStability(imported.opened.value));
}

const formats = {
  /** With a node table, the edges are described by its names. */
  async preview(request: ImportRequest, table?: NodeTable): Promise<Opened<Summary>> {
    const { opened } = await importFor(request);
    if (!opened.ok) return opened;
    const nodes = table?.nodes ?? opened.value.nodes;
    return { ...opened, value: summaryOf({ ...opened.value, nodes }) };
  },
  stability: async (request: ImportRequest) => stabilityOf(await importFor(request)),
  async network(
    request: ImportRequest,
    scaling?: Scaling,
    table?: NodeTable,
    isUndirected = false,
  ): Promise<NetworkDocument> {
    const imported = await importFor(request);
    const { opened } = imported;
    if (!opened.ok) throw new InputError(opened.message);
    const read = isUndirected ? makeUndirected(opened.value) : opened.value;
    const document = table ? withNodeTable(read, table) : read;
    return networkToOpen(document, opened.format, () => stabilityOf(imported), scaling);
  },
  inputs: async ({ file, options }: ImportRequest, nodes: NetworkNode[]) =>
    importInputs(await bytesOf(file), nodes, options),
  nodes: async ({ file, options }: ImportRequest, nodes: NetworkNode[]) =>
    importNodes(await bytesOf(file), nodes, options),
  nodeValues: async (file: File, nodes: NetworkNode[], shape: ValuesShape) =>
    readNodeValues((await bytesOf(file)).bytes, nodes, shape),
  async nodesBeside(
    network: ImportRequest,
    { file, options }: ImportRequest,
  ): Promise<Opened<NodeTable>> {
    const { opened } = await importFor(network);
    return opened.ok ? importNodes(await bytesOf(file), opened.value.nodes, options) : opened;
  },
  describesNodes: async (file: File, nodes: NetworkNode[]) =>
    nodes.length > 0 && file.size <= MAX_TABLE_BYTES && describesNodes(await bytesOf(file), nodes),
  isNetworkFirst: async (first: File, second: File) =>
    isNetworkFirst(await bytesOf(first), await bytesOf(second)),
  writeScores: async (document: NetworkDocument, scores: Matrix, ranking?: RankingFile) =>
    new Blob([await scoresCsv(document, scores, ranking)]),
  async write(suffix: string, document: NetworkDocument, objective: Objective) {
    const writer = WRITERS.find((each) => each.suffix === suffix)!;
    const { bytes, caution } = await exportFile(writer, document, objective, reportProgress);
    return { blob: new Blob([bytes as BlobPart]), caution };
  },
};

export type Formats = typeof formats;

serve(formats);

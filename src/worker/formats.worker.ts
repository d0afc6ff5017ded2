import { analysisOf, stabilityOf } from '../api/analysis';
import { systemOf, type Objective } from '../api/model';
import {
  checkSize,
  DOCUMENT_FORMAT,
  importInputs,
  importNetwork,
  SCALINGS,
  summaryOf,
  withReadableLayout,
  WRITERS,
  type NamedBytes,
  type Opened,
  type ReadOptions,
  type Scaling,
  type Summary,
} from '../api/files';
import { timeOf, type NetworkDocument, type NetworkNode } from '../network/document';
import { InputError } from '../network/input-error';
import { reportProgress } from './progress';
import { serve } from './serve';

export interface ImportRequest {
  /** Requests with the same serial number have the same file and options. */
  serial: number;
  file: File;
  options: ReadOptions;
}

type Stability = ReturnType<typeof stabilityOf>;

/** The preview's network stays here, so that only its summary crosses to the page. */
let last: { serial: number; opened: Opened<NetworkDocument>; stability?: Stability } | undefined;

const isPlaced = ({ x }: NetworkNode): boolean => x !== undefined;

async function bytesOf(file: File): Promise<NamedBytes> {
  checkSize(file.size);
  const buffer = await file.arrayBuffer().catch(() => {
    throw new InputError('The file cannot be read. Is it a folder, or has it changed since?');
  });
  return { name: file.name, bytes: new Uint8Array(buffer) };
}

async function openedFor({
  serial,
  file,
  options,
}: ImportRequest): Promise<Opened<NetworkDocument>> {
  if (last?.serial !== serial)
    last = { serial, opened: await importNetwork(await bytesOf(file), options) };
  return last.opened;
}

async function documentFor(request: ImportRequest): Promise<NetworkDocument> {
  const opened = await openedFor(request);
  if (!opened.ok) throw new InputError(opened.message);
  return opened.value;
}

async function stability(request: ImportRequest): Promise<Stability> {
  const document = await documentFor(request);
  return (last!.stability ??= stabilityOf(systemOf(document).A, timeOf(document)));
}

const formats = {
  async preview(request: ImportRequest): Promise<Opened<Summary>> {
    const opened = await openedFor(request);
    return opened.ok ? { ...opened, value: summaryOf(opened.value) } : opened;
  },
  stability,
  /** Unless the user has chosen a scaling, only an unstable network is scaled. */
  async network(request: ImportRequest, scaling?: Scaling): Promise<NetworkDocument> {
    const document = await documentFor(request);
    // A document's own positions are the user's drawing, however tight or wide.
    const isDocument = last!.opened.ok && last!.opened.format === DOCUMENT_FORMAT;
    if (isDocument) return document.nodes.some(isPlaced) ? document : withReadableLayout(document);
    scaling ??= (await stability(request)).stable ? 'keep' : 'radius';
    return withReadableLayout(SCALINGS[scaling](document));
  },
  inputs: async ({ file, options }: ImportRequest, nodes: NetworkNode[]) =>
    importInputs(await bytesOf(file), nodes, options),

  /** `problem` says why a result is missing, and `digits` how far those present can be trusted. */
  async write(suffix: string, document: NetworkDocument, objective: Objective) {
    const {
      needs,
      takes = needs ? [needs] : [],
      write,
    } = WRITERS.find((w) => w.suffix === suffix)!;
    const analysis = analysisOf(systemOf(document), reportProgress);
    const W = takes.includes('gramian') ? analysis.gramian() : undefined;
    const theta = takes.includes('ecm') ? analysis.centrality(objective) : undefined;
    const problem = [W, theta].flatMap((each) =>
      each?.ok === false ? each.problem.message : [],
    )[0];
    if (needs && problem) throw new InputError(problem);
    const [gramian, ecm] = [W?.ok ? W.gramian : undefined, theta?.ok ? theta.ecm : undefined];
    const digits = Math.min(...[W, theta].map((each) => (each?.ok ? each.digits : Infinity)));
    const content = await write({ document, objective, gramian, ecm });
    return { blob: new Blob([content as BlobPart]), problem, digits };
  },
};

export type Formats = typeof formats;

serve(formats);

// Node tables, positions from their columns, and files with a number for each node.
export { addNodeTable } from '../formats/nodes/add-node-table';
export { importNodes, type NodeTable } from '../formats/nodes/import-nodes';
export { readNodeValues, type ValuesShape } from '../formats/nodes/read-node-values';
export { describesNodes, isNetworkFirst, MAX_TABLE_BYTES } from '../formats/nodes/tell-apart';
export { placeByAttributes, withNodeTable } from '../formats/place-by-attributes';

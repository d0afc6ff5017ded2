// Node tables, and positions from their columns.
export { addNodeTable } from '../formats/nodes/add-node-table';
export { importNodes, type NodeTable } from '../formats/nodes/import-nodes';
export { describesNodes, isNetworkFirst, MAX_TABLE_BYTES } from '../formats/nodes/tell-apart';
export { placeByAttributes, withNodeTable } from '../formats/place-by-attributes';

// Node tables, and positions from their columns.
export { placeByAttributes } from '../formats/place-by-attributes';

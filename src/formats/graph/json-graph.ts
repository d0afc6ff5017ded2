import { InputError } from '../../network/input-error';
import { isJsonObject } from '../text/parse-json';
import type { Fields } from './edge-records';
import type { NodeFields } from './node-details';

/** An id may be a number, or a list as networkx writes a tuple. */
export function idText(value: unknown): string | undefined {
  if (value === undefined || value === null || isJsonObject(value)) return undefined;
  return Array.isArray(value) ? JSON.stringify(value) : String(value);
}

export function fieldsOf(object: unknown, ...except: string[]): Fields {
  const fields: Fields = new Map();
  for (const [key, value] of Object.entries(isJsonObject(object) ? object : {})) {
    if (value === null || except.includes(key)) continue;
    fields.set(key, typeof value === 'object' ? '(not a single value)' : String(value).trim());
  }
  return fields;
}

/** A node's plain values. A list of them becomes one text, and anything nested is left out. */
export function nodeFieldsOf(object: unknown, ...except: string[]): NodeFields {
  const fields: NodeFields = new Map();
  for (const [key, value] of Object.entries(isJsonObject(object) ? object : {})) {
    const parts: unknown[] = Array.isArray(value) ? value : [value];
    if (except.includes(key) || parts.some((part) => typeof part === 'object')) continue;
    fields.set(key, Number.isFinite(value) ? Number(value) : parts.join('; ').trim());
  }
  return fields;
}

export function requireId(value: unknown, place: string, what: string): string {
  const id = idText(value);
  if (id === undefined) throw new InputError(`${place} has no ${what}.`);
  return id;
}

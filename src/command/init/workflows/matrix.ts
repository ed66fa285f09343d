import { isDeepStrictEqual } from "node:util";
import { type Contexts, isMapping, mapping } from "./expressions.js";

/** GitHub's own limit. */
const maxRows = 256;

/** The rows that GitHub makes of a matrix whose expressions are filled in. Undefined if only a run can tell. */
export function matrixRows(matrix: unknown): Contexts[] | undefined {
  if (matrix === undefined) return [{}];
  if (!isMapping(matrix)) return undefined;
  const { include = [], exclude = [], ...axes } = matrix;
  if (!Array.isArray(include) || !Array.isArray(exclude)) return undefined;
  let rows: Contexts[] = Object.keys(axes).length > 0 ? [{}] : [];
  for (const [name, values] of Object.entries(axes)) {
    if (!Array.isArray(values) || rows.length * values.length > maxRows) return undefined;
    rows = rows.flatMap((row) => values.map((value) => ({ ...row, [name]: value })));
  }
  rows = rows.filter((row) => !exclude.some((excluded) => has(row, excluded)));
  const added: Contexts[] = [];
  for (const more of include.map(mapping)) {
    const fits = (row: Contexts): boolean =>
      Object.keys(axes).every((name) => !(name in more) || isDeepStrictEqual(row[name], more[name]));
    if (!rows.some(fits)) added.push(more);
    rows = rows.map((row) => (fits(row) ? { ...row, ...more } : row));
  }
  return rows.length + added.length > 0 ? [...rows, ...added] : undefined;
}

function has(value: unknown, part: unknown): boolean {
  if (!isMapping(part)) return isDeepStrictEqual(value, part);
  return Object.entries(part).every(([name, inner]) => has(mapping(value)[name], inner));
}

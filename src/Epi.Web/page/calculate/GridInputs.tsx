import { useId } from "preact/hooks";
import { chunks, type Entry, type Field, faultOf, type Grid, numberOf, rowsToAdd, STRATUM, textOf } from "./form";
import type { Caret } from "./paste/pasting";

type Rows = Entry["rows"];

interface Props {
  grid: Grid;
  rows: Rows;
  change(rows: Rows): void;
  /** A change that can be undone. */
  step(rows: Rows): void;
  paste(event: ClipboardEvent, caret: Caret): void;
}

export function GridInputs({ grid, rows, change, step, paste }: Props) {
  const id = useId();
  const size = grid.rows?.length ?? rows.length;
  const tables = chunks(rows, size);

  const nameOf = (i: number, column: Field) => {
    const name = `${grid.rows?.[i % size] ?? `Row ${i + 1}`} ${column.label.toLowerCase()}`;
    return i < size ? name : `${name}, stratum ${Math.floor(i / size) + 1}`;
  };
  const faults = rows.flatMap((row, i) =>
    grid.columns.flatMap((column) => (faultOf(column, row) ? [`${nameOf(i, column)}: ${faultOf(column, row)}`] : [])),
  );

  const type = (i: number, { key }: Field, text: string) => change(rows.with(i, { ...rows[i], [key]: text }));

  // A column is at least as wide as its longest entry, and the grid scrolls if it must.
  const widthOf = (column: Field) => `--letters: ${Math.max(...rows.map((row) => textOf(column, row).length))}`;

  const input = (i: number, column: Field) => (
    <td key={column.key}>
      <input
        type="text"
        class={column.kind === "text" ? "" : "number"}
        inputMode={column.kind === "text" ? "text" : column.kind === "count" ? "numeric" : "decimal"}
        autocomplete="off"
        style={widthOf(column)}
        aria-label={nameOf(i, column)}
        aria-invalid={faultOf(column, rows[i] ?? {}) !== undefined}
        aria-describedby={id}
        placeholder={column.optional ? "optional" : undefined}
        value={textOf(column, rows[i] ?? {})}
        onInput={(event) => type(i, column, event.currentTarget.value)}
        onPaste={(event) => paste(event, { key: column.key, row: i })}
      />
    </td>
  );

  // The second click of a double one would land on the next row's button.
  const remove = (name: string, start: number, count: number) => (
    <button
      type="button"
      class="quiet remove"
      aria-label={`Remove ${name}`}
      onClick={(event) => event.detail < 2 && step(rows.toSpliced(start, count))}
    >
      ×
    </button>
  );

  return (
    <div class={grid.rows ? "grid" : "grid list"}>
      {tables.map((table, t) => (
        <table key={t}>
          {tables.length > 1 && (
            <caption>
              <input
                type="text"
                autocomplete="off"
                aria-label={`Name of stratum ${t + 1}`}
                placeholder={`Stratum ${t + 1}`}
                value={textOf(STRATUM, table[0] ?? {})}
                onInput={(event) => type(t * size, STRATUM, event.currentTarget.value)}
                onPaste={(event) => paste(event, { key: STRATUM.key, row: t * size })}
              />
              {remove(`stratum ${t + 1}`, t * size, size)}
            </caption>
          )}
          <thead>
            <tr>
              {grid.rows && <td />}
              {grid.columns.map((column) => (
                <th key={column.key} scope="col">
                  {column.label}
                </th>
              ))}
              {grid.totals && <th scope="col">Total</th>}
              {!grid.rows && <td />}
            </tr>
          </thead>
          <tbody>
            {table.map((row, i) => (
              <tr key={i}>
                {grid.rows && <th scope="row">{grid.rows[i]}</th>}
                {grid.columns.map((column) => input(t * size + i, column))}
                {grid.totals && <Total rows={[row]} columns={grid.columns} />}
                {!grid.rows && <td>{rows.length > 1 && remove(`row ${i + 1}`, i, 1)}</td>}
              </tr>
            ))}
            {grid.totals && (
              <tr>
                <th scope="row">Total</th>
                {grid.columns.map((column) => (
                  <Total key={column.key} rows={table} columns={[column]} />
                ))}
                <Total rows={table} columns={grid.columns} />
              </tr>
            )}
          </tbody>
        </table>
      ))}
      <div id={id} aria-live="polite">
        {faults.map((fault) => (
          <p key={fault} class="fault">
            {fault}
          </p>
        ))}
      </div>
      {grid.adds && (
        <button type="button" class="quiet" onClick={() => change([...rows, ...rowsToAdd(grid)])}>
          <span aria-hidden="true">+ </span>Add {grid.adds}
        </button>
      )}
    </div>
  );
}

function Total({ rows, columns }: { rows: Rows; columns: Field[] }) {
  const sum = rows.flatMap((row) => columns.map((column) => Number(numberOf(column, row)))).reduce((a, b) => a + b);
  return <td class="total">{Number.isNaN(sum) ? "–" : sum}</td>;
}

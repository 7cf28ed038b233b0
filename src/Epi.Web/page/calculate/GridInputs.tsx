import { useId, useState } from "preact/hooks";
import { chunks, type Entry, type Field, faultOf, type Grid, numberOf, rowsToAdd, textOf } from "./form";
import { paste } from "./paste";

type Rows = Entry["rows"];

export function GridInputs({ grid, rows, change }: { grid: Grid; rows: Rows; change(rows: Rows): void }) {
  const [remark, setRemark] = useState<string>();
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

  function pasteAt(event: ClipboardEvent, i: number, j: number) {
    const pasted = paste(event.clipboardData?.getData("text/plain") ?? "", grid, rows, i, j);
    if (!pasted) return;
    event.preventDefault();
    if ("rows" in pasted) change(pasted.rows);
    setRemark("rows" in pasted ? pasted.remark : pasted.refusal);
  }

  const input = (i: number, column: Field, j: number) => (
    <td key={column.key}>
      <input
        type="text"
        class={column.kind === "text" ? "" : "number"}
        inputMode={column.kind === "text" ? "text" : column.kind === "count" ? "numeric" : "decimal"}
        autocomplete="off"
        aria-label={nameOf(i, column)}
        aria-invalid={faultOf(column, rows[i] ?? {}) !== undefined}
        aria-describedby={id}
        placeholder={column.optional ? "optional" : undefined}
        value={textOf(column, rows[i] ?? {})}
        onInput={(event) => {
          setRemark(undefined);
          change(rows.with(i, { ...rows[i], [column.key]: event.currentTarget.value }));
        }}
        onPaste={(event) => pasteAt(event, i, j)}
      />
    </td>
  );
  const remove = (name: string, start: number, count: number) => (
    <button type="button" class="quiet remove" aria-label={`Remove ${name}`} onClick={() => change(rows.toSpliced(start, count))}>
      ×
    </button>
  );

  return (
    <div class={grid.rows ? "grid" : "grid list"}>
      {tables.map((table, t) => (
        <table key={t}>
          {tables.length > 1 && (
            <caption>
              Stratum {t + 1} {remove(`stratum ${t + 1}`, t * size, size)}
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
                {grid.columns.map((column, j) => input(t * size + i, column, j))}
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
        {remark && <p class="warning">{remark}</p>}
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

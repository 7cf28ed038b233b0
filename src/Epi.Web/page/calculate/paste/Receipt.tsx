// The pasted block, with what each row and column was taken for, which the user can change.
import type { Grid } from "../form";
import type { Placed } from "./place";
import { numbered, partsOf, type Reading, type RowRole } from "./reading";

const OTHERS = { out: "Left out", open: "Not clear" };

interface Props {
  grid: Grid;
  reading: Reading;
  placed: Placed;
  change(reading: Reading): void;
  undo(): void;
  close(): void;
}

export function Receipt({ grid, reading, placed, change, undo, close }: Props) {
  const { block, rows, columns } = reading;
  const isRefused = "refusal" in placed;
  const forColumns = {
    ...Object.fromEntries(numbered(grid).map(({ key, label }) => [key, label])),
    ...(partsOf(grid).length > 0 ? { sum: "Total" } : {}),
  };
  const sides = grid.rows?.length === 2 ? grid.rows : ["Used"];
  const forRows = { ...Object.fromEntries(sides.entries()), total: "Total" };
  const isUsed = (i: number, j: number) => typeof rows[i] === "number" && columns[j] !== "out";
  return (
    <section class="receipt" aria-label="How the paste was read">
      <p class={isRefused ? "problem" : "hint"} role="status">
        {isRefused ? placed.refusal : ["Pasted as below.", ...placed.remarks].join(" ")} Change any row or column that was
        misread.
      </p>
      <div class="scrolls">
        <table>
          <thead>
            <tr>
              <td />
              {columns.map((role, j) => (
                <th key={j} scope="col">
                  {role === "label" ? (
                    "Labels"
                  ) : (
                    <Role
                      name={`Pasted column ${j + 1}`}
                      role={role}
                      options={forColumns}
                      change={(chosen) => change({ ...reading, columns: columns.with(j, chosen) })}
                    />
                  )}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map((role, i) => (
              <tr key={i}>
                <th scope="row">
                  {role === "heading" || role === "name" ? (
                    { heading: "Headings", name: "Title" }[role]
                  ) : (
                    <Role
                      name={`Pasted row ${i + 1}`}
                      role={String(role)}
                      options={forRows}
                      change={(chosen) => change({ ...reading, rows: rows.with(i, rowRoleOf(chosen)) })}
                    />
                  )}
                </th>
                {block[i]?.map((cell, j) => (
                  <td key={j} class={isUsed(i, j) ? "" : "unused"}>
                    {cell}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <div class="tools">
        {!isRefused && (
          <button type="button" class="quiet" onClick={undo}>
            Undo the paste
          </button>
        )}
        <button type="button" class="quiet" onClick={close}>
          Hide
        </button>
      </div>
    </section>
  );
}

const rowRoleOf = (chosen: string): RowRole => (chosen === "total" || chosen === "out" ? chosen : Number(chosen));

function Role(props: { name: string; role: string; options: Record<string, string>; change(role: string): void }) {
  const { name, role, options, change } = props;
  return (
    <select aria-label={name} aria-invalid={role === "open"} value={role} onChange={(event) => change(event.currentTarget.value)}>
      {Object.entries({ ...options, ...OTHERS })
        .filter(([key]) => key !== "open" || role === "open")
        .map(([key, label]) => (
          <option key={key} value={key}>
            {label}
          </option>
        ))}
    </select>
  );
}

/** Rows of text with every column as wide as its widest cell: names left, figures right. */
export function alignColumns(rows: readonly (readonly string[])[], nameColumns = 1): string[][] {
  const widths = rows[0].map((_, column) =>
    rows.reduce((width, row) => Math.max(width, row[column].length), 0)
  );
  return rows.map((row) =>
    row.map((text, column) =>
      column < nameColumns ? text.padEnd(widths[column]) : text.padStart(widths[column])
    )
  );
}

import type { Area, CellRef } from "../../common/address.ts";
import { cellAt, type Grid } from "../../common/grid.ts";
import { rangeOf } from "../in-excel.ts";

// Finds the struck-through cells of a range whose font is not plain throughout. Excel describes a cell in some
// forty bytes, so a large range is first cut into strips, most of which prove to be plain.

const MOST_DESCRIBED = 400;
const STRIPS = 20;
const AREAS_PER_TRIP = 40;

/** Once it is loaded: null where only some of the range is struck through. */
export function askForStrike(range: Excel.Range): Excel.RangeFont {
  return range.format.font.load("strikethrough");
}

export function mayBeStruck(font: Pick<Excel.RangeFont, "strikethrough">): boolean {
  return font.strikethrough !== false;
}

function stripsOf(area: Area): Area[] {
  const height = Math.ceil(area.rows / STRIPS);
  return Array.from({ length: Math.ceil(area.rows / height) }, (_, index) => ({
    ...area,
    top: area.top + index * height,
    rows: Math.min(height, area.rows - index * height),
  }));
}

/** Each of these two returns the way to take in its answer, after the round trip. */
function askForStrips(context: Excel.RequestContext, area: Area): () => Area[] {
  const strips = stripsOf(area).map((strip) => ({ strip, font: askForStrike(rangeOf(context, strip)) }));
  return () => strips.filter(({ font }) => mayBeStruck(font)).map(({ strip }) => strip);
}

function askForCells(context: Excel.RequestContext, area: Area): () => CellRef[] {
  const cells = rangeOf(context, area).getCellProperties({ format: { font: { strikethrough: true } } });
  return () =>
    cells.value.flatMap((own, row) =>
      own.flatMap(({ format }, column) => {
        // Null is for a cell of which a part is struck through.
        const strike: boolean | null | undefined = format?.font?.strikethrough;
        return strike === true || strike === null
          ? { sheet: area.sheet, row: area.top + row, column: area.left + column }
          : [];
      }),
    );
}

/** Row by row, and undefined if there is none. With no areas to look at, it takes no round trip. */
export async function struckCells(
  context: Excel.RequestContext,
  grid: Grid,
  areas: Area[],
): Promise<CellRef[] | undefined> {
  const isSmall = ({ rows, columns }: Area): boolean => rows === 1 || rows * columns <= MOST_DESCRIBED;
  const waiting = [...areas];
  const found: CellRef[][] = [];
  while (waiting.length > 0) {
    const trip = waiting.splice(0, AREAS_PER_TRIP);
    const described = trip.filter(isSmall).map((area) => askForCells(context, area));
    const cut = trip.filter((area) => !isSmall(area)).map((area) => askForStrips(context, area));
    await context.sync();
    found.push(...described.map((answer) => answer()));
    waiting.push(...cut.flatMap((answer) => answer()));
  }
  const filled = found.flat().filter(({ row, column }) => cellAt(grid, row, column) !== "");
  return filled.length > 0 ? filled.sort((a, b) => a.row - b.row || a.column - b.column) : undefined;
}

/* global Excel */
import { bootOffice, openWorkbook } from "../support/office.js";

let host;
beforeAll(async () => (host = await bootOffice()));
beforeEach(() => openWorkbook(host, { Sheet1: [] }));

const onSheet = (action) =>
  Excel.run(async (context) => {
    const result = action(context.workbook.worksheets.getItem("Sheet1"), context);
    await context.sync();
    return result;
  });

test("written text is coerced as if it were typed", async () => {
  const { values, formulas } = await onSheet((sheet) => {
    sheet.getRange("A1:G1").values = [["007", "2018-12-31", "50%", "true", "=1+1", "'007", "12345678901234567890"]];
    return sheet.getRange("A1:G1").load("values,formulas");
  });
  expect([values[0], formulas[0][4]]).toEqual([[7, 43_465, 0.5, true, "#NAME?", "007", 1.23456789012346e19], "=1+1"]);
});

test("requests and responses over 5 MB are refused", async () => {
  const rows = new Array(200).fill(["x".repeat(30_000)]);
  await expect(onSheet((sheet) => void (sheet.getRange("A1:A200").values = rows))).rejects.toMatchObject({
    code: "RequestPayloadSizeLimitExceeded",
  });
  host.book.sheet("Sheet1").type(0, 0, rows);
  await expect(onSheet((sheet) => sheet.getRange("A1:A200").load("values"))).rejects.toMatchObject({
    code: "ResponsePayloadSizeLimitExceeded",
  });
});

test("a member newer than the manifest's version is refused", async () => {
  await expect(onSheet((sheet) => sheet.getRange("A1").getPrecedents())).rejects.toMatchObject({ code: "ApiNotFound" });
});

test("an unknown member fails loudly", async () => {
  const complaint = jest.spyOn(console, "error").mockImplementation(() => undefined);
  await expect(onSheet((sheet) => void (sheet.showGridlines = false))).rejects.toMatchObject({
    code: "NotImplemented",
  });
  expect([host.faults, complaint.mock.calls.length]).toEqual([[expect.stringContaining("Gridlines")], 1]);
});

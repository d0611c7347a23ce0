import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { DOMParser } from "@xmldom/xmldom";
import { VERSION } from "../../src/round/workbook/version.ts";
import { useCommand } from "../support/command.js";

const command = useCommand();
const BASE = "https://intranet.example/tools/groups";
const site = join(command.folder, "site");
const parse = (path) => new DOMParser().parseFromString(readFileSync(path, "utf8"), "text/xml").documentElement;
const childNames = (element) => Array.from(element.childNodes).flatMap((node) => node.localName ?? []);
let manifest;
const all = (name, within = manifest) => Array.from(within.getElementsByTagNameNS("*", name));
const valuesOf = (attribute, elements = all("*")) =>
  elements.flatMap((element) => element.getAttribute(attribute) ?? []);

beforeAll(() => {
  expect(command("site", "--url", `${BASE}/`, "--out", "site").status).toBe(0);
  manifest = parse(join(site, "manifest.xml"));
});

test("elements stand in the schema's order", () => {
  expect(childNames(manifest)).toEqual([
    "Id",
    "Version",
    "ProviderName",
    "DefaultLocale",
    "DisplayName",
    "Description",
    "IconUrl",
    "HighResolutionIconUrl",
    "SupportUrl",
    "Hosts",
    "Requirements",
    "DefaultSettings",
    "Permissions",
    "VersionOverrides",
  ]);
  expect(childNames(all("Host")[1])).toEqual(["Runtimes", "AllFormFactors", "DesktopFormFactor"]);
  expect(childNames(all("DesktopFormFactor")[0])).toEqual(["GetStarted", "FunctionFile", "ExtensionPoint"]);
  // No Namespace, so that functions are typed bare.
  expect(childNames(all("ExtensionPoint")[0])).toEqual(["Script", "Page", "Metadata"]);
});

test("one long-lived page serves the pane, the ribbon and the functions, on Excel 2021", () => {
  const users = [
    all("Runtime")[0],
    all("FunctionFile")[0],
    all("SourceLocation", all("Page")[0])[0],
    all("SourceLocation", all("Action")[0])[0],
  ];
  expect([new Set(valuesOf("resid", users)).size, valuesOf("lifetime"), all("TaskpaneId")]).toEqual([1, ["long"], []]);
  expect(all("Set").map((set) => [set.getAttribute("Name"), set.getAttribute("MinVersion")])).toEqual([
    ["ExcelApi", "1.13"],
    ["SharedRuntime", "1.1"],
  ]);
});

test("every resource is defined once, used, short enough and translated", () => {
  const defined = valuesOf("id", all("*", all("Resources")[0]));
  expect(defined.toSorted()).toEqual([...new Set(valuesOf("resid"))].sort());
  expect(defined.filter(({ length }) => length > 32)).toEqual([]);
  for (const [section, limit] of [
    ["ShortStrings", 125],
    ["LongStrings", 250],
  ]) {
    for (const string of all("String", all(section)[0])) {
      expect([
        string.getAttribute("DefaultValue").length <= limit,
        valuesOf("Locale", all("Override", string)),
      ]).toEqual([true, ["ja-JP"]]);
    }
  }
});

test("every address is a file of the site, and icons have the size they claim", () => {
  const addresses = [...valuesOf("DefaultValue"), ...valuesOf("Value")].filter((value) => value.includes("://"));
  expect(
    addresses.filter((address) => !address.startsWith(`${BASE}/`) || !existsSync(address.replace(BASE, site))),
  ).toEqual([]);
  for (const image of all("Image").filter((one) => one.hasAttribute("size"))) {
    const address = all("Image")
      .find((one) => one.getAttribute("id") === image.getAttribute("resid"))
      .getAttribute("DefaultValue");
    expect(readFileSync(address.replace(BASE, site)).readUInt32BE(16)).toBe(Number(image.getAttribute("size")));
  }
});

test("the id is steady for one address, and unlike the sideloaded copy's; versions agree", () => {
  const idOf = (root) => all("Id", root)[0].textContent;
  expect(command("site", "--url", BASE, "--out", "site").status).toBe(0);
  expect([idOf(parse(join(site, "manifest.xml"))), idOf(parse("manifest.xml")) === idOf(manifest)]).toEqual([
    idOf(manifest),
    false,
  ]);
  expect(idOf(manifest)).toMatch(/^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/);
  expect([all("Version")[0].textContent, JSON.parse(readFileSync("package.json", "utf8")).version]).toEqual([
    `${VERSION}.0`,
    VERSION,
  ]);
});

test("the site holds nothing of the sandbox", () => {
  const code = readdirSync(site)
    .filter((name) => /\.(js|html)$/.test(name))
    .map((name) => readFileSync(join(site, name), "utf8"));
  expect([
    code.length > 5,
    code.filter((text) => /stand-in|univerjs|parent\.sandbox|localhost/.test(text)).length,
  ]).toEqual([true, 0]);
});

test("site refuses an address that Excel would, and a folder in use", () => {
  command.write("notes.txt", "mine");
  expect([
    command("site", "--url", "http://intranet.example", "--out", "plain").status,
    command("site", "--url", BASE, "--out", ".").status,
  ]).toEqual([2, 2]);
});

test.each(["functions.json", "functions.ja.json"])(
  "%s has the released signatures, with help for each argument",
  (file) => {
    const { functions, allowErrorForDataTypeAny } = JSON.parse(readFileSync(join(site, file), "utf8"));
    expect(
      functions.map(
        ({ id, name, parameters }) =>
          `${id} ${name}(${parameters.map((one) => (one.optional ? `[${one.name}]` : one.name)).join(", ")})`,
      ),
    ).toEqual([
      "PRIORITYGROUP PRIORITY_GROUP(categories, ranks, capacities, [protocol], [seed], [ids], [weights], [statistic], [tiers])",
      "PRIORITYGROUPOF PRIORITY_GROUP_OF(id, categories, ranks, capacities, protocol, seed, ids, [weights], [statistic], [tiers])",
      "PRIORITYPROBABILITY PRIORITY_PROBABILITY(categories, ranks, capacities, [protocol], [ids], [weights], [statistic], [tiers])",
      "PRIORITYPOSITION PRIORITY_POSITION(categories, ranks, [protocol], [ids], [weights], [statistic], [tiers])",
      "PRIORITYRANK PRIORITY_RANK(categories, scores, [tie_breakers])",
      "PRIORITYCAPACITIES PRIORITY_CAPACITIES(categories, [rule], [groups])",
      "PRIORITYTICKET PRIORITY_TICKET(seed, id, [purpose])",
      "PRIORITYTABLE PRIORITY_TABLE(roster, capacities, [protocol], [seed], [weights], [statistic], [tiers])",
      "PRIORITYMATCH PRIORITY_MATCH(order, choices, programmes, places, [eligible])",
      "PRIORITYROSTER PRIORITY_ROSTER(roster, instructions)",
      "PRIORITYSEATS PRIORITY_SEATS(categories, ranks, costs, budget, [protocol], [ids], [weights], [statistic], [tiers])",
    ]);
    for (const { description } of functions.flatMap((entry) => [entry, ...entry.parameters]))
      expect(description).toMatch(file.includes("ja") ? /[ぁ-ヶ]/ : /^[ -~]{10,}$/);
    expect(allowErrorForDataTypeAny).toBe(true);
  },
);

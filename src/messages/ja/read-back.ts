import type { readBack as english } from "../en/read-back.ts";
import type { CategoryEnd, Person } from "../read-back-facts.ts";
import { figure, someOf } from "../shapes.ts";
import { takingPart } from "./taking-part.ts";

const MOST_PROGRAMMES = 3;
const MOST_TIERS = 4;

const named = ({ id, name }: Person) => (name === "" ? id : `${name}（${id}）`);

function some(names: string[], count: number, counter: string): string {
  return names.join("、") + (count > names.length ? `ほか${figure(count - names.length)}${counter}` : "");
}

const someProgrammes = (names: string[]) => some(names.slice(0, MOST_PROGRAMMES), names.length, "件");

function atEnd({ person, value, tiedWith }: CategoryEnd): string {
  return `${value === undefined ? "" : `「${value}」の`}${some([named(person)], tiedWith + 1, "人")}`;
}

export const readBack: typeof english = {
  title: "読み取りの確認",
  confirm: "確認してグループを作る",
  lead: "この内容で合っていますか。",
  beneath: (guesses, unused) =>
    `下に${[
      ...(guesses > 0 ? [`推測${figure(guesses)}件`] : []),
      ...(unused > 0 ? [`未使用${figure(unused)}件`] : []),
    ].join("と")}があります`,
  cannotRead: "このままでは読み取れません",
  category({ name, size, first, last }) {
    if (last) return `${name}（${figure(size)}人）の最上位は${atEnd(first)}、最下位は${atEnd(last)}です。`;
    return size === 1
      ? `${name}の応募者は${atEnd(first)}だけです。`
      : `${name}は${figure(size)}人全員が${first.value === undefined ? "" : `「${first.value}」で`}同順位です。`;
  },
  smallest: (categories) =>
    `人数の少ない区分は${categories.map(({ name, size }) => `${name}（${figure(size)}人）`).join("、")}です。`,
  leftOut: "対象から外す人",
  nobodyLeftOut: "対象から外す人はいません。",
  exclusion({ rule, count, some: people }) {
    const why = rule ? `${takingPart.ground(rule)}のため対象外` : "辞退";
    return `${why}${figure(count)}人${people.length > 0 ? `: ${some(people.map(named), count, "人")}` : ""}`;
  },
  budget({ amount, awards }, applicants) {
    if (awards === undefined) return `予算は ${amount} です。`;
    return `予算 ${amount} で、応募者${figure(applicants)}人のうち${figure(awards)}人を採択できます。`;
  },
  costs: ({ dearest, cheapest }) =>
    `金額の最高は${named(dearest.person)}の ${dearest.amount}、最低は${named(cheapest.person)}の ${cheapest.amount} です。`,
  tiersInShort: (tiers) =>
    `優先区分は${someOf(
      tiers.map(({ name, count }) => `${name}（${figure(count)}人）`),
      MOST_TIERS,
      "、",
    )}の順です。`,
  tier: ({ name, count, some: people }, isFirst) =>
    `${isFirst ? "最初" : "次"}の優先区分は「${name}」の${figure(count)}人: ${some(people.map(named), count, "人")}`,
  thresholdInShort: (count) =>
    count === 0 ? "全員が基準値を満たします。" : `${figure(count)}人が基準値を満たしません。`,
  threshold({ value, best, count, some: people }) {
    const rule = `基準値（${value}${best === "highest" ? "以上" : "以下"}）`;
    if (count === 0) return `全員が${rule}を満たします。`;
    return `${rule}を満たさず選外になる${figure(count)}人: ${some(people.map(named), count, "人")}`;
  },
  quotasInShort: (count) => `${figure(count)}区分に下限・上限・規模の指定があります。`,
  quota: ({ category, minimum, maximum, size }) =>
    `${category}は${[
      ...(minimum === undefined ? [] : [`下限${figure(minimum)}人`]),
      ...(maximum === undefined ? [] : [`上限${figure(maximum)}人`]),
      ...(size === undefined ? [] : [`規模${figure(size)}人`]),
    ].join("、")}です。`,
  choices: (person) => `${named(person)}の志望順:`,
  noChoices: "志望を出している人はいません。",
  samePlaces: (places) => `どれも${figure(places)}枠です。`,
  mostPlaces: ({ places, programmes }) => `最多は${someProgrammes(programmes)}の${figure(places)}枠です。`,
  fewestPlaces: ({ places, programmes }) => `最少は${someProgrammes(programmes)}の${figure(places)}枠です。`,
  criteria: "条件",
  noCriteria: "どのプログラムにも条件はありません。",
  rule: ({ asRead, programmes, applicants, meeting }) =>
    `${someProgrammes(programmes)}の条件は「${asRead}」です。${
      applicants === 0 ? "志望者はいません。" : `志望者${figure(applicants)}人のうち${figure(meeting)}人が満たします。`
    }`,
  guesses: "推測したこと",
  notUsed: "使っていないもの",
  checklistHint: "これらは結果に影響しません。使うものがあれば、使い方を選んでください。",
  unchecked: (count) => `読み取りに未確認の点が${figure(count)}件あります`,
};

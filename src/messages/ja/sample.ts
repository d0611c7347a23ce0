import type { sample as english } from "../en/sample.ts";

export const sample: typeof english = {
  tabs: {
    roster: "サンプル名簿",
    capacities: "サンプル定員",
    programmes: "サンプルプログラム",
    weights: "サンプル重み",
  },
  name: "氏名",
  faculty: "学部",
  essay: "志望理由書",
  status: "状態",
  choice: (number) => `第${number}志望`,
  faculties: [
    "経済学部",
    "法学部",
    "商学部",
    "文学部",
    "理工学部",
    "政策学部",
    "環境学部",
    "医学部",
    "薬学部",
    "看護学部",
  ],
  criteria: ["最低GPA", "条件", "対象区分", "除外"],
  discipline: "分野",
  disciplines: ["生物学", "物理学", "歴史学", "音楽"],
  funded: "採択",
  reserve: "補欠",
  riskGroups: ["医療従事者", "65歳以上", "基礎疾患"],
  week: (number) => `第${number}週`,
};
